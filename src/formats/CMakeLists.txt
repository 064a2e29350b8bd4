find_package(XercesC REQUIRED)

tulipa_module(formats USES grammar rcg LIBRARIES XercesC::XercesC)
