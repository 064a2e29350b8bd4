// Loading a grammar that is not in a file. `load_grammar` itself is in tulipa/tulipa.hpp.
#pragma once

#include <string>

#include "tulipa/tulipa.hpp"

namespace tulipa {

/// The contents of a grammar's files, in any of their formats. An empty one is not there.
struct GrammarText {
  std::string grammar;
  std::string lemmas;
  std::string morphs;
  /// Stands for the grammar's path in messages.
  std::string name = "grammar";
};

/// As `load_grammar`, but looks for nothing beside the grammar. The files that `options` names are read.
Grammar load_grammar_text(GrammarText text, const LoadOptions& options = {});

}  // namespace tulipa
