tulipa_module(formats USES grammar)
