tulipa_module(schema USES forest)

# The schemata are built in as text, so that they are found by name wherever the program runs.
file(GLOB schemata CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/schemata/*.schema)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${schemata})
set(entries "")
foreach(path ${schemata})
  get_filename_component(name ${path} NAME_WE)
  file(READ ${path} text)
  string(APPEND entries "{\"${name}\", R\"schema(${text})schema\"},\n")
endforeach()
configure_file(built_in.cpp.in built_in.cpp @ONLY)
target_sources(tulipa_schema PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/built_in.cpp)
