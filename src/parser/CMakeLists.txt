tulipa_module(parser USES formats select forest semantics schema)
