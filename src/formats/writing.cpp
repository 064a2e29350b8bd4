#include "formats/writing.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace tulipa {

bool can_be_written(const Lexicon& lexicon) {
  return !lexicon.skips_missing_nodes && lexicon.defaults.empty() && lexicon.unknown_words.empty() &&
         std::ranges::all_of(lexicon.entries, [](const LemmaEntry& entry) { return entry.anchors.empty(); });
}

std::vector<std::string> unwritten_parts(const TreeGrammar& grammar) {
  std::vector<std::string> parts;
  if (!can_be_written(grammar.lexicon)) {
    parts.emplace_back(
        "the lexicon is left out: the format has no default entries and none with several anchors");
  }
  const auto has_frame = [](const LemmaEntry& entry) {
    return std::ranges::any_of(entry.usage->semantics,
                               [](const SemanticCall& call) { return call.frame != nullptr; });
  };
  if (std::ranges::any_of(grammar.lexicon.entries, has_frame))
    parts.emplace_back("the frame lexicon is left out");
  if (grammar.types) parts.emplace_back("the type hierarchy is left out");
  return parts;
}

std::optional<Value> common_category(const Workspace& workspace, const Node& node, Value top, Value bottom) {
  const auto category = workspace.get(top, Symbol::cat);
  const bool agree = node.kind == NodeKind::substitution || category == workspace.get(bottom, Symbol::cat);
  return agree && category && workspace.kind(*category) != ValueKind::structure ? category : std::nullopt;
}

void check_written_depth(std::size_t depth) {
  constexpr std::size_t kMost = 100;
  if (depth <= kMost) return;
  throw Error(fmt::format("a feature structure is more than {} levels deep, and cannot be written", kMost));
}

std::string UniqueNames::take(const std::string& name) {
  std::size_t& uses = uses_[name];
  if (++uses == 1) return name;
  while (!uses_.try_emplace(name + '_' + std::to_string(uses), 1).second) ++uses;
  return name + '_' + std::to_string(uses);
}

}  // namespace tulipa
