// Tree statistics from a corpus that the grammar itself has parsed.
#pragma once

#include "parser/analysis.hpp"
#include "select/tree_statistics.hpp"

namespace tulipa {

/// Each tuple's uses in all parses of the sentence, over the number of parses, so that every sentence weighs
/// the same. Empty if there is no parse, or if there are infinitely many.
TreeStatistics count_trees(const Analysis& analysis);

}  // namespace tulipa
