#pragma once

#include <vector>

#include "core/types.hpp"

namespace few_ones::alphabetic {

// The codeword lengths of an optimal alphabetic code with no limits. Among the optimal codes, it is
// one with the fewest bits in all. The list is empty if the algorithm is told to stop.
// Requires two weights or more. It takes O(n log n) time.
std::vector<int> huTucker(Weights weights, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones::alphabetic
