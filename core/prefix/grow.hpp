#pragma once

// This file turns a plan into a tree. The greedy test in docs/paper.md shows why it is safe to
// split the nodes with the fewest ones. For the rules on ties, see docs/algorithms.md, "Ties".

#include <span>

#include "core/prefix/problem.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// Whether a tree with these numbers of splits stays within the limits when the nodes with the
// fewest ones split. Where fewer ones are better, this tells whether any code has these lengths.
// O(levels × classes).
bool canGrow(const Problem& problem, std::span<const int> splits);

// Grows the tree of a plan that keeps the limits. `symbols` lists the lightest first. O(n).
Tree grow(const Plan& plan, const Limits& limits, std::span<const int> symbols);

}  // namespace few_ones::prefix
