tulipa_tests(USES cli)
