find_package(ZLIB REQUIRED)

tulipa_tests(USES support LIBRARIES ZLIB::ZLIB)
