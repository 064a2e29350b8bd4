// From a sentence to the anchored tuples that can take part in a parse. The steps have their own headers:
// tokenizer, lookup, placement, span_filter, polarity_filter and anchoring.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "select/selection.hpp"
#include "support/budget.hpp"
#include "tulipa/options.hpp"

namespace tulipa {

/// What one step of the selection did.
struct SelectionStep {
  /// `look-up`, `span filter`, `polarity filter` or `anchoring`. The first includes tokenising and placing.
  std::string_view name;
  double seconds = 0;
  /// How many tuples it left.
  std::size_t tuples = 0;
  /// Those that it took out. Their variants have no features.
  std::vector<AnchoredTuple> removed;
};

/// Tokenises, looks the tokens up, anchors their tuples and applies the filters that `options` asks for.
/// Appends the steps that ran to `steps`, if that is given.
Selection select(const TreeGrammar& grammar, const Axiom& axiom, std::string_view sentence,
                 const Options& options, Budget& budget, std::vector<SelectionStep>* steps = nullptr);

/// Leaves in `selection` the tuples that a step has kept, and returns the others.
std::vector<AnchoredTuple> keep_tuples(Selection& selection, const std::vector<bool>& kept);

}  // namespace tulipa
