// Takes the parses of an analysis out of its forest.
#include "forest/derivation_reader.hpp"
#include "forest/k_best.hpp"
#include "forest/unify.hpp"
#include "parser/analysis.hpp"

namespace tulipa {

struct Derivations::Impl {
  KBest best;
  DerivationReader reader;
};

Derivations::Derivations(const Analysis& analysis) {
  // Small derivations come first, so that each of infinitely many has its turn.
  const auto trees = [](NodeId, const Edge& edge) { return edge.label < kNoAdjunction ? 1.0 : 0.0; };
  impl_.reset(new Impl{{analysis.parses, trees},
                       {analysis.selection, analysis.tag_forest.walks}});  // NOLINT(*-make-unique)
}

Derivations::~Derivations() = default;

std::optional<Derivation> Derivations::next() {
  std::vector<std::uint32_t> notation;
  for (const KBest::Step& step : impl_->best.next()) {
    if (step.edge->label != kNone) notation.push_back(step.edge->label);
  }
  if (notation.empty()) return std::nullopt;
  return impl_->reader.read(notation);
}

}  // namespace tulipa
