find_library(GMP gmp REQUIRED)
find_library(GMPXX gmpxx REQUIRED)
tulipa_module(forest USES convert select)
target_link_libraries(tulipa_forest PUBLIC ${GMPXX} ${GMP})
