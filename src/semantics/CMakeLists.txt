tulipa_module(semantics USES forest)
