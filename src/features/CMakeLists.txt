tulipa_module(features USES support)
target_compile_options(tulipa_features PRIVATE -fopenmp-simd)
