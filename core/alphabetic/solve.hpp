#pragma once

#include <vector>

#include "core/limits.hpp"
#include "core/tree.hpp"

namespace few_ones::alphabetic {

// This many symbols are never refused, whatever their weights: where only the ones are bounded,
// and under any limits. More are taken if their tables fit in memory.
constexpr int kMaxSymbolsForOnes = 8192;
constexpr int kMaxSymbolsForAnyLimits = 1024;

// The cheapest alphabetic code. If told to stop, it falls back on the shallowest tree.
// Requires isSolvable(limits, n) and, if there are any limits, total weight × n ≤ kMaxCost.
// Throws kTooLarge, early, if the tables would not fit in 1 GiB.
Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

struct Bounded {
  Cost cost;
  Cost lowerBound;  // equal to the cost, unless told to stop first
};

// The costs for at most 1, 2, … ones, up to the first that reaches the cost with no limit.
// Requires and throws what solve() does. O(n²D) for all of them together.
std::vector<Bounded> costsByOnes(Weights weights, const KeepGoing& keepGoing);

}  // namespace few_ones::alphabetic
