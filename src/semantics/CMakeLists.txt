if(TARGET tulipa_forest)
  tulipa_module(semantics USES forest)
endif()
