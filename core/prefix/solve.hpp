#pragma once

// The prefix solver, which takes the place of Theorem 2 of arXiv 2501.11129. See
// docs/algorithms.md, "Prefix codes".

#include "core/limits.hpp"
#include "core/prefix/search.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// The cheapest prefix code, or the best one found if told to stop. Requires two weights or more,
// and simplified limits that have room for them.
Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

// The same, with the choices that grew the tree.
struct Traced {
  Solution solution;
  SearchResult found;
};
Traced solveTraced(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
