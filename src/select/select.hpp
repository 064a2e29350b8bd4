// From a sentence to the anchored tuples that can take part in a parse.
#pragma once

#include <string_view>

#include "select/selection.hpp"
#include "support/budget.hpp"
#include "tulipa/options.hpp"

namespace tulipa {

/// Tokenises, looks the tokens up, anchors their tuples and applies the filters that `options` asks for.
Selection select(const TreeGrammar& grammar, const Axiom& axiom, std::string_view sentence,
                 const Options& options, Budget& budget);

}  // namespace tulipa
