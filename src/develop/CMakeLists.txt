find_package(nlohmann_json REQUIRED)

tulipa_module(develop USES export LIBRARIES $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)
