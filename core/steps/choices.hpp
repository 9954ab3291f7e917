#pragma once

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The cheapest plan that agrees with a given plan above level `depth`, and in which `splits` nodes
// of that level split.
struct Alternative {
  int depth;
  int splits;
  Plan plan;  // empty if no such tree has room for all the symbols
};

// Returns an alternative for each level of `taken`, and each number of nodes that may split there.
// Every alternative needs its own search, so this suits only small problems. `mergeCost` comes from
// huffman(). Throws kTooLarge if `keepGoing` stops it.
std::vector<Alternative> choicesAlong(const Problem& problem, Weights mergeCost, const Plan& taken,
                                      const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
