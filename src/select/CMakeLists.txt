find_package(Boost 1.74 CONFIG REQUIRED)

tulipa_module(select USES grammar LIBRARIES $<BUILD_INTERFACE:Boost::headers>)
