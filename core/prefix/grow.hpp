#pragma once

// From a plan to a tree. The greedy test in docs/paper.md shows why the nodes with the fewest ones
// may split. For its ties, see docs/algorithms.md, "Ties".

#include <span>

#include "core/prefix/problem.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// Whether these levels can be grown within the limits by splitting the nodes with the fewest ones.
// Where fewer ones are better, that is whether any code has these lengths. O(levels × classes).
bool canGrow(const Problem& problem, std::span<const int> splits);

// The tree of a plan that keeps the limits. The symbols are listed lightest first. O(n).
Tree grow(const Plan& plan, const Limits& limits, std::span<const int> symbols);

}  // namespace few_ones::prefix
