#pragma once

#include <span>
#include <vector>

#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/tree.hpp"

namespace few_ones::alphabetic {

// The full tree whose leaves, from left to right, have these depths. Requires that there is such
// a tree. It takes O(n) time.
Tree treeWithLengths(std::span<const int> lengths);

// The depths of the leaves of shallowestTree(limits, n), from left to right. It takes O(n) time.
std::vector<int> shallowestLengths(const Limits& limits, int n);

// The lengths of a reasonable code within the limits, for a solver that has been told to stop. It
// is the better of two trees: the shallowest one, and the one that splits the weight at each node
// as nearly as possible in the ideal ratio. Requires isSolvable(limits, n) and a letter with a
// positive cost. It takes O(n log n) time at worst.
std::vector<int> quickLengths(Weights weights, const Limits& limits, LetterCosts letters);

}  // namespace few_ones::alphabetic
