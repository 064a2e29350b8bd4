// Collects the frames of a derivation's heads, and keeps the roots that no other one reaches.
#include "semantics/frame.hpp"

#include <algorithm>
#include <set>
#include <unordered_set>

#include "semantics/flat.hpp"

namespace tulipa {
namespace {

/// Resolved values.
struct Contributions {
  std::vector<Value> roots;
  std::vector<std::pair<Symbol, std::vector<Value>>> relations;
};

Contributions contributions(const Selection& selection, const Derivation& derivation,
                            const DerivedTree& tree) {
  Contributions all;
  for (const std::uint32_t step : heads_by_token(selection, derivation, tree)) {
    const auto add = [&](const Frames& frames, std::uint32_t first) {
      const auto value = [&](std::uint32_t root) {
        return tree.workspace.resolve(tree.value(step, first + root));
      };
      for (const std::uint32_t root : frames.roots) all.roots.push_back(value(root));
      for (const Frames::Relation& relation : frames.relations) {
        std::vector<Value>& arguments = all.relations.emplace_back(relation.name, 0).second;
        for (const std::uint32_t root : relation.arguments) arguments.push_back(value(root));
      }
    };
    const AnchoredTuple& anchored = selection.tuples[derivation.steps[step].tree.tuple];
    add(anchored.tuple->frames, 0);
    const LemmaEntry* entry = anchored.variants[derivation.steps[step].variant].entry;
    if (entry == nullptr) continue;
    std::uint32_t first = root_count(anchored.tuple->features);
    for (const SemanticCall& call : entry->usage->semantics) {
      if (!call.frame) continue;
      add(call.frame->frames, first);
      first += root_count(call.frame->features);
    }
  }
  return all;
}

/// Each root in turn that those before it do not reach.
std::vector<Value> unreached(const Workspace& workspace, const std::vector<Value>& roots) {
  std::unordered_set<Value> reached;
  std::vector<Value> kept;
  for (const Value root : roots) {
    if (!reached.contains(root)) kept.push_back(root);
    for (std::vector<Value> agenda{root}; !agenda.empty();) {
      const Value value = agenda.back();
      agenda.pop_back();
      if (!reached.insert(value).second) continue;
      for (const Arc& arc : workspace.arcs(value)) agenda.push_back(arc.value);
    }
  }
  return kept;
}

class Copier {
 public:
  Copier(const Workspace& workspace, const Symbols& symbols, Frame& frame)
      : workspace_(workspace), symbols_(symbols), frame_(frame) {}

  std::uint32_t copy(Value value) {
    const std::uint32_t root = enter(value);
    while (!open_.empty()) {
      const std::uint32_t node = open_.back().node;
      const std::size_t next = frame_.nodes[node].attributes.size();
      if (next == open_.back().arcs.size()) {
        open_.pop_back();
        continue;
      }
      const Arc arc = open_.back().arcs[next];
      const std::uint32_t target = enter(arc.value);
      frame_.nodes[node].attributes.push_back({std::string(symbols_[arc.feature]), target});
    }
    return root;
  }

 private:
  struct Open {
    std::uint32_t node;
    std::vector<Arc> arcs;
  };

  std::uint32_t enter(Value value) {
    std::uint32_t node = frame_.nodes.size();
    if (workspace_.kind(value) != ValueKind::atom)
      node = frame_.node_of.try_emplace(value, node).first->second;
    if (node == frame_.nodes.size()) {
      frame_.nodes.push_back(
          {type_names(workspace_, symbols_, value), atom_names(workspace_, symbols_, value)});
      open_.push_back({node, arcs_by_name(workspace_, symbols_, value)});
    }
    ++frame_.nodes[node].references;
    return node;
  }

  const Workspace& workspace_;
  const Symbols& symbols_;
  Frame& frame_;
  std::vector<Open> open_;
};

}  // namespace

Frame frame_of(const Selection& selection, const Derivation& derivation, const DerivedTree& tree) {
  const Contributions all = contributions(selection, derivation, tree);
  // Once forwards and once backwards, since a later root may reach an earlier one.
  std::vector<Value> roots = unreached(tree.workspace, all.roots);
  std::reverse(roots.begin(), roots.end());
  roots = unreached(tree.workspace, roots);

  const Symbols& symbols = selection.grammar->symbols;
  Frame frame;
  Copier copier(tree.workspace, symbols, frame);
  for (auto root = roots.rbegin(); root != roots.rend(); ++root) frame.roots.push_back(copier.copy(*root));
  std::set<std::pair<Symbol, std::vector<Value>>> seen;
  for (const auto& relation : all.relations) {
    if (!seen.insert(relation).second) continue;
    Frame::Relation& made = frame.relations.emplace_back();
    made.name = symbols[relation.first];
    for (const Value argument : relation.second) made.arguments.push_back(copier.copy(argument));
  }
  return frame;
}

}  // namespace tulipa
