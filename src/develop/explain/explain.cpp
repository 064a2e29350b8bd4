// Goes through the parser's stages until one fails.
#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "develop/explain/closest.hpp"
#include "develop/explain/stages.hpp"
#include "develop/explain/trial.hpp"
#include "select/anchoring.hpp"
#include "select/placement.hpp"
#include "select/select.hpp"

namespace tulipa {
namespace {

/// Unifications for each round of the search for clashes.
constexpr std::size_t kBriefEffort = 40000;
constexpr std::size_t kFullEffort = 120000;
/// Seconds, on top of a multiple of what the parse itself took.
constexpr double kBriefSeconds = 3;
constexpr double kFullSeconds = 20;
constexpr double kTimesTheParse = 4;

Budget budget_for(const Analysis& analysis, Detail detail, const std::atomic<bool>* cancelled) {
  double seconds = detail == Detail::full ? kFullSeconds : kBriefSeconds;
  for (const Phase& phase : analysis.phases) seconds += kTimesTheParse * phase.seconds;
  const double timeout = analysis.options.timeout_seconds;
  return Budget{timeout > 0 ? std::min(timeout, seconds) : seconds, analysis.options.max_memory_mb,
                cancelled};
}

bool only_in_anchoring(const Reason& reason) {
  return std::ranges::all_of(reason.clashes, &Clash::in_anchoring);
}

/// Lower for the clashes that a writer more likely had in mind: those between words come before those between
/// trees, and a tree that its word rejects was probably not the one that was meant.
auto unlikeliness(const Reason& reason) {
  std::size_t score = 0;
  for (const Clash& clash : reason.clashes) {
    score += clash.in_anchoring() ? 8 : 0;
    const Conflict& conflict = clash.conflicts.front();
    for (const TracedValue* value : {&conflict.first, &conflict.second}) {
      const ValueSource::Kind kind = value->sources.front().kind;
      score += kind == ValueSource::Kind::reading ? 0 : kind == ValueSource::Kind::axiom ? 3 : 2;
    }
  }
  return std::tuple{reason.clashes.size(), score, reason.scene.tuples.size()};
}

Reason reason_for(const Selection& selection, Derivation derivation) {
  Reason reason{.clashes = trace_clashes(selection, derivation), .scene = scene_of(selection, derivation)};
  reason.derivation = std::move(derivation);
  std::set<std::uint32_t> tokens;
  for (const Clash& clash : reason.clashes) {
    for (const TracedValue* value : {&clash.conflicts.front().first, &clash.conflicts.front().second}) {
      for (const ValueSource& source : value->sources) tokens.insert(source.token);
    }
  }
  tokens.erase(kNone);
  reason.tokens.assign(tokens.begin(), tokens.end());
  if (reason.clashes.empty()) {
    reason.cause = Cause::pruning;
    reason.message = "the grammar has a parse, but its readings or trees were pruned before parsing";
  } else if (only_in_anchoring(reason)) {
    reason.cause = Cause::anchoring;
    reason.message = "anchoring fails for a tree that would give a parse";
  } else {
    reason.message =
        "the features clash; the closest derivation has " + counted(reason.clashes.size(), "clash");
  }
  return reason;
}

class Explainer {
 public:
  Explainer(const Analysis& analysis, Detail detail, Budget& budget, Explanation& explanation)
      : analysis_(analysis),
        options_(analysis.options),
        detail_(detail),
        budget_(budget),
        explanation_(explanation) {
    options_.clauses = Clauses::node;
    options_.ranges = Ranges::automatic;
    options_.guide = true;
  }

  void run() {
    if (analysis_.selection.tokens.empty())
      return add(Reason{Cause::empty_sentence, "the sentence has no words"});
    if (words_fail()) return;
    add(find_rank(anchored_, options_, budget_));
    if (!explanation_.reasons.empty()) return;
    options_.rank.reset();
    std::vector<Reason> closest = find_closest();
    const bool has_derivations = !closest.empty() && (!needs_failed_tree(closest) || has_structure());
    if (!has_derivations)
      std::erase_if(closest, [](const Reason& reason) { return !only_in_anchoring(reason); });
    if (!closest.empty()) {
      add(std::move(closest.front()));
      explanation_.remarks.insert(explanation_.remarks.begin(), std::move_iterator{closest.begin() + 1},
                                  std::move_iterator{closest.end()});
    }
    if (!has_derivations) explain_structure();
  }

 private:
  void add(std::optional<Reason> reason) {
    if (reason) explanation_.reasons.push_back(std::move(*reason));
  }

  bool words_fail() {
    const TreeGrammar& grammar = *analysis_.selection.grammar;
    *placed_ = {&grammar, analysis_.selection.axiom, analysis_.selection.tokens};
    explanation_.selection = placed_;
    const Readings readings = look_up(grammar, placed_->tokens);
    placed_->unknown = unknown_tokens(grammar, placed_->tokens, readings);
    placed_->tuples = place_tuples(grammar, placed_->tokens, readings, budget_);
    anchored_ = *placed_;
    const std::vector<bool> kept = anchor(anchored_, budget_);
    keep_tuples(anchored_, kept);
    WordFaults faults = find_word_faults(*placed_, kept, readings, budget_);
    explanation_.reasons = std::move(faults.fatal);
    explanation_.remarks = std::move(faults.remarks);
    return !explanation_.reasons.empty();
  }

  /// Likeliest first, and no two with the same clashes.
  std::vector<Reason> find_closest() {
    apply_filters(*placed_, budget_);
    const AnchoringDamage damage = anchor_loosely(*placed_, budget_);
    const std::size_t effort = detail_ == Detail::full ? kFullEffort : kBriefEffort;
    std::vector<Reason> reasons;
    for (Derivation& derivation : closest_derivations(*placed_, damage, options_, effort, budget_)) {
      reasons.push_back(reason_for(*placed_, std::move(derivation)));
    }
    std::ranges::stable_sort(reasons, {}, unlikeliness);
    std::vector<Reason> distinct;
    std::set<std::string> seen;
    for (Reason& reason : reasons) {
      if (!distinct.empty() && reason.clashes.size() > distinct.front().clashes.size()) break;
      std::string key;
      for (const Clash& clash : reason.clashes) key += conflict_text(reason.scene, clash.conflicts.front());
      if (seen.insert(key).second) distinct.push_back(std::move(reason));
    }
    return distinct;
  }

  static bool needs_failed_tree(const std::vector<Reason>& closest) {
    return std::ranges::all_of(closest, [](const Reason& reason) {
      return std::ranges::any_of(reason.clashes, &Clash::in_anchoring);
    });
  }

  bool has_structure() {
    Selection bare = without_features(anchored_);
    apply_filters(bare, budget_);
    return !try_parsing(bare, options_, budget_).parses.empty();
  }

  void explain_structure() {
    const std::size_t before = explanation_.reasons.size();
    add(find_imbalance(anchored_, budget_));
    const bool balanced = explanation_.reasons.size() == before;
    std::optional<Reason> of_tuples =
        balanced ? find_distant_arguments(anchored_, options_, budget_) : std::nullopt;
    add(of_tuples ? std::move(of_tuples) : find_missing_arguments(anchored_, options_, budget_));
    // The message must stand even if a limit ends the search for the pieces.
    const bool is_the_cause = explanation_.reasons.size() == before;
    if (is_the_cause) add(Reason{Cause::word_order, "no derivation fits the word order"});
    Reason& last = explanation_.reasons.back();
    last.pieces = find_pieces(analysis_, anchored_, options_, budget_);
    if (!last.pieces.empty() &&
        last.pieces.front().end - last.pieces.front().begin == anchored_.tokens.size()) {
      last.names.emplace_back("axiom", last.pieces.front().category);
      last.message += fmt::format("; it does parse with -a {}", last.pieces.front().category);
    }
  }

  const Analysis& analysis_;
  Options options_;
  Detail detail_;
  Budget& budget_;
  Explanation& explanation_;
  /// With the tuples that fail to anchor, and without them.
  std::shared_ptr<Selection> placed_ = std::make_shared<Selection>();
  Selection anchored_;
};

}  // namespace

Explanation explain(const Analysis& analysis, Detail detail, const std::atomic<bool>* cancelled) {
  Explanation explanation;
  if (analysis.limit || analysis.selection.grammar == nullptr) return explanation;
  Budget budget = budget_for(analysis, detail, cancelled);
  try {
    if (!analysis.accepted()) {
      Explainer{analysis, detail, budget, explanation}.run();
    } else if (detail == Detail::full) {
      explanation.questions = open_questions(analysis, budget);
    }
  } catch (const LimitReached& limit) {
    explanation.limit = limit.what();
  }
  return explanation;
}

}  // namespace tulipa
