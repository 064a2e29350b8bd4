// The exact number of derivations in a forest.
#pragma once

#include <string>

#include "support/budget.hpp"
#include "support/hypergraph.hpp"

namespace tulipa {

/// In decimal, or `inf`.
std::string count(const Forest& forest, Budget& budget);

}  // namespace tulipa
