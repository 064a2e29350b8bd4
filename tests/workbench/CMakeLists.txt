tulipa_tests(USES workbench)
