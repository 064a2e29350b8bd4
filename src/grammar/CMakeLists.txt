tulipa_module(grammar USES features)
