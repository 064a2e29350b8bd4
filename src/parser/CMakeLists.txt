tulipa_module(parser USES formats select)
# For rcg/grammar.hpp, until that folder has a target.
target_include_directories(tulipa_parser PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/src>)
