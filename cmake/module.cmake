# tulipa_module(NAME [USES folder...] [LIBRARIES library...]) makes the target tulipa_NAME of the current folder.
#
# Its include path holds a link to this folder alone, never src/, so that including a folder which is not among
# its USES fails the build.
function(tulipa_module name)
  cmake_parse_arguments(arg "" "" "USES;LIBRARIES" ${ARGN})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(view ${PROJECT_BINARY_DIR}/modules/${name})
  file(MAKE_DIRECTORY ${view})
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/${name} SYMBOLIC)
  list(TRANSFORM arg_USES PREPEND tulipa_)

  add_library(tulipa_${name} STATIC ${sources})
  target_compile_features(tulipa_${name} PUBLIC cxx_std_20)
  target_include_directories(tulipa_${name} PUBLIC $<BUILD_INTERFACE:${view}>
                                                   $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
  target_link_libraries(tulipa_${name} PUBLIC ${arg_USES} PRIVATE fmt::fmt ${arg_LIBRARIES})
endfunction()
