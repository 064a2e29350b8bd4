tulipa_tests(USES parser)
