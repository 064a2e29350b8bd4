find_package(XercesC REQUIRED)

tulipa_module(formats USES grammar LIBRARIES XercesC::XercesC)
