#include "develop/tree_counting.hpp"

#include "forest/uniform.hpp"

namespace tulipa {

TreeStatistics count_trees(const Analysis& analysis) {
  TreeStatistics statistics;
  if (analysis.parses.empty() || analysis.parses.cyclic()) return statistics;
  const std::vector<Walk>& walks = analysis.tag_forest.walks;
  const std::vector<double> uses = UniformParses{analysis.parses}.mean_uses(walks.size());
  for (std::size_t walk = 0; walk < walks.size(); ++walk) {
    const TreeRef tree = walks[walk].tree;
    if (tree.tree == 0 && uses[walk] > 0) statistics.add(analysis.selection.tuples[tree.tuple], uses[walk]);
  }
  return statistics;
}

}  // namespace tulipa
