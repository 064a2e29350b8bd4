tulipa_module(support)
