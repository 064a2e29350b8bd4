find_package(ZLIB REQUIRED)
find_library(UTF8PROC_LIBRARY utf8proc REQUIRED)

tulipa_module(support LIBRARIES ZLIB::ZLIB ${UTF8PROC_LIBRARY})
set_source_files_properties(text.cpp PROPERTIES COMPILE_OPTIONS -fopenmp-simd)
