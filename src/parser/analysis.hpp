// One sentence's way through the parser, with what each phase leaves for the exporters and the grammar tools.
#pragma once

#include <atomic>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "forest/derivation.hpp"
#include "forest/tag_forest.hpp"
#include "parser/loaded_grammar.hpp"
#include "select/selection.hpp"

namespace tulipa {

struct Phase {
  std::string name;
  double seconds = 0;
  /// What it made, as (unit, number).
  std::vector<std::pair<std::string, std::size_t>> sizes;
};

struct Analysis {
  Grammar grammar;
  Options options;
  std::string sentence;
  /// After the filters.
  Selection selection;
  TagForest tag_forest;
  /// Every derivation in it is a parse. Its labels are indices into `tag_forest.walks`.
  Forest parses;
  /// Decimal, `inf`, or `?` after a limit.
  std::string count = "0";
  /// The limit that stopped the work.
  std::optional<std::string> limit;
  std::vector<Phase> phases;

  bool accepted() const { return !limit && count != "0"; }
};

/// What `Parser` does, with everything left open to read. Threads may share one.
class Analyser {
 public:
  /// Throws Error if the axiom roots no initial tree.
  Analyser(Grammar grammar, Options options);

  /// A limit is reported in the analysis, not thrown.
  Analysis analyse(std::string_view sentence, const std::atomic<bool>* cancelled = nullptr) const;

 private:
  Grammar grammar_;
  Options options_;
  Axiom axiom_;
};

/// The parses of an analysis of a tree grammar, best first, each made when it is asked for.
class Derivations {
 public:
  explicit Derivations(const Analysis& analysis);
  ~Derivations();

  std::optional<Derivation> next();

 private:
  struct Impl;
  std::unique_ptr<Impl> impl_;
};

}  // namespace tulipa
