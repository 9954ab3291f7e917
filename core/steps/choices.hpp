#pragma once

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The cheapest plan that follows a given one above `depth`, and there splits so many nodes.
struct Alternative {
  int depth;
  int splits;
  Plan plan;  // empty where no such tree can be finished
};

// One for each number of nodes that may split, on each level of `taken`. Each takes a search, so
// this suits small problems. `mergeCost` comes from huffman(). Throws kTooLarge if told to stop.
std::vector<Alternative> choicesAlong(const Problem& problem, Weights mergeCost, const Plan& taken,
                                      const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
