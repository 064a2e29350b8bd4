find_package(Boost 1.74 CONFIG REQUIRED)

tulipa_module(select USES grammar LIBRARIES $<BUILD_INTERFACE:Boost::headers>)
tulipa_embed(tulipa_select ${PROJECT_SOURCE_DIR}/data/tags.map)
