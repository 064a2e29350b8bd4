# The formats are tested through the command that selects them.
tulipa_tests(USES cli)
