#pragma once

// The solver for the prefix code of the least total cost. It takes the place of Theorem 2 of arXiv
// 2501.11129. See docs/prefix-solver.md.

#include "core/limits.hpp"
#include "core/prefix/search.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// Returns the cheapest prefix code, or the best one found so far if it is told to stop. Requires
// two weights or more, and simplified limits that have room for them.
Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

// solvePatiently() finds the same cost. With a costly 0, it looks longer for the optimal code that
// stored links rely on.
Solution solvePatiently(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

// solveTraced() does what solve() does, and also returns the choices that grew the tree.
struct Traced {
  Solution solution;
  SearchResult found;
};
Traced solveTraced(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
