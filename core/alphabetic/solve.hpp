#pragma once

// The solver for alphabetic codes. See docs/alphabetic-solver.md.

#include <vector>

#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/tree.hpp"

namespace few_ones::alphabetic {

// These numbers of symbols are never refused for the default objective, whatever their weights are.
// The first applies if the only limit is D, and the second under any limits. More symbols are
// accepted if their tables fit in memory.
constexpr int kMaxSymbolsForOnes = 8192;
constexpr int kMaxSymbolsForAnyLimits = 1024;

// The alphabetic code with the least total cost. If it is told to stop, it finishes the code with
// quickLengths(). Requires isSolvable(limits, n) and, if there are any limits, that the total
// weight × n ≤ kMaxCost. Throws kTooLarge, early, if the tables would not fit in 1 GiB.
Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

// The same for any objective. Requires the total weight × n ≤ kMaxCost even if there are no limits.
Minimum minimize(Weights weights, const Limits& limits, const Objective& objective,
                 const KeepGoing& keepGoing);

struct Bounded {
  Cost cost;
  Cost lowerBound;  // equal to the cost, unless the solver was told to stop first
};

// The least total costs for D = 1, 2, …, up to the first that reaches the cost with no limit. If
// it is told to stop, the list may end earlier. It has the same requirements and errors as solve(),
// and takes O(n²D) time for all the costs together.
std::vector<Bounded> costsByOnes(Weights weights, const KeepGoing& keepGoing);

}  // namespace few_ones::alphabetic
