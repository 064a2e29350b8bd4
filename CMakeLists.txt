cmake_minimum_required(VERSION 3.25)
project(tulipa VERSION 0.1.0 DESCRIPTION "A parser and workbench for tree grammars" LANGUAGES CXX)

option(TULIPA_TESTS "Build the tests and the benchmark" ${PROJECT_IS_TOP_LEVEL})
option(TULIPA_WERROR "Treat warnings as errors" OFF)
option(TULIPA_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

include(cmake/toolchain.cmake)
include(cmake/module.cmake)
include(cmake/embed.cmake)

# In the order of their includes: a folder sees only folders before it.
foreach(folder support features grammar rcg formats select convert forest semantics schema parser export
               develop workbench cli)
  if(EXISTS ${PROJECT_SOURCE_DIR}/src/${folder}/CMakeLists.txt)
    add_subdirectory(src/${folder})
  endif()
endforeach()

if(TULIPA_TESTS)
  enable_testing()
  add_subdirectory(tests)
  add_subdirectory(bench)
endif()
