tulipa_module(develop USES parser)
