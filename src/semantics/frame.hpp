// A parse's frame: what its trees and lemmas brought, which the derivation has unified into one graph.
#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "forest/derived_tree.hpp"

namespace tulipa {

/// Stands by itself, with names for symbols. Nodes are in depth-first order from the roots, then from the
/// relations' arguments; output numbers them from 1.
struct Frame {
  struct Attribute {
    std::string name;
    std::uint32_t node = 0;
  };
  struct Node {
    /// Sorted by name, like the atoms and the attributes.
    std::vector<std::string> types;
    /// One for a constant, several for a disjunction. An unbound variable has no types, atoms or attributes.
    std::vector<std::string> atoms;
    std::vector<Attribute> attributes;
    /// How many roots, attributes and relations lead to it.
    std::uint32_t references = 0;
  };
  struct Relation {
    std::string name;
    std::vector<std::uint32_t> arguments;
  };

  std::vector<Node> nodes;
  /// By token. None can be reached from another.
  std::vector<std::uint32_t> roots;
  std::vector<Relation> relations;
  /// The node of each resolved value of the derived tree's workspace that has one, constants excepted.
  std::unordered_map<Value, std::uint32_t> node_of;

  bool empty() const { return roots.empty() && relations.empty(); }
};

Frame frame_of(const Selection& selection, const Derivation& derivation, const DerivedTree& tree);

}  // namespace tulipa
