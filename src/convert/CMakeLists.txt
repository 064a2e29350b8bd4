tulipa_module(convert USES select rcg)
