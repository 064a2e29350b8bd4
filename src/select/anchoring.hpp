// The second half of anchoring: unifying a placed tuple with what its readings and its entry demand.
#pragma once

#include <cstdint>
#include <vector>

#include "select/selection.hpp"
#include "support/budget.hpp"

namespace tulipa {

/// One unification that anchoring makes.
struct Demand {
  enum class Kind : std::uint8_t { reading, filter, semantics, equation, frame };
  Kind kind = Kind::reading;
  /// The root of `Tuple::features` that unifies with root `index` of `values`. Neighbours with the same
  /// `values` and rising indices share one copy of them.
  std::uint32_t root = 0;
  const Frozen* values = nullptr;
  std::uint32_t index = 0;
  /// For a reading: which of `Variant::morphs`.
  std::uint32_t morph = kNone;
};

/// Replaces `demands` by those of one variant of `anchored`.
void list_demands(const TreeGrammar& grammar, const AnchoredTuple& anchored, const Variant& variant,
                  std::vector<Demand>& demands);

/// Gives the variants of placed tuples their features, and drops those that clash or repeat another. Returns
/// which tuples are left with a variant; the others stay as they were.
std::vector<bool> anchor(Selection& selection, Budget& budget);

}  // namespace tulipa
