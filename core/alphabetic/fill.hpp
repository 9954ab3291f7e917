#pragma once

#include <optional>
#include <vector>

#include "core/alphabetic/program.hpp"

namespace few_ones::alphabetic {

// The memory for the tables, which leaves the rest of 1 GiB to the input and the result.
constexpr double kMaxTableBytes = 768 << 20;

struct Filled {
  std::vector<Layer> layers;
  Tables tables;
};

// Fills the tables for simplified limits, by the quickest method that fits in `maxBytes`.
// `floor` is the cost with no limits. Throws kTooLarge, with a number of symbols that would fit:
// early, unless the symbols are `knownToFit` as part of a larger table.
Filled fill(Weights weights, const Limits& limits, Cost floor, const KeepGoing& keepGoing,
            bool knownToFit = false, double maxBytes = kMaxTableBytes);

// The costs for at most 1, 2, …, `maxOnes` ones. Some are missing if it is told to stop, or after
// one that reaches `floor`. The first never is. Throws what fill() does.
std::vector<std::optional<Cost>> fillEachBound(Weights weights, int maxOnes, Cost floor,
                                               const KeepGoing& keepGoing);

}  // namespace few_ones::alphabetic
