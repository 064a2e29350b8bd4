tulipa_tests(USES features)
