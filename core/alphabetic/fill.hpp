#pragma once

#include <optional>
#include <vector>

#include "core/alphabetic/program.hpp"

namespace few_ones::alphabetic {

// The memory that the tables may take. The rest of 1 GiB is left for the input and the result.
constexpr double kMaxTableBytes = 768 << 20;

struct Filled {
  std::vector<Layer> layers;
  Tables tables;
};

// Fills the tables for simplified limits, by the quickest method that fits in `maxBytes`.
// `floor` is as in fillTables(). If no method fits, it throws kTooLarge with a number of symbols
// that would fit. It throws as soon as it expects that, unless the symbols are `knownToFit` because
// they were part of a larger table.
Filled fill(Weights weights, const Limits& limits, Cost floor, const KeepGoing& keepGoing,
            bool knownToFit = false, double maxBytes = kMaxTableBytes, LetterCosts letters = {});

// The least total costs for D = 1, 2, …, `maxOnes`. The first is always there. Later ones may be
// missing if it is told to stop, or after a cost that reaches `floor`. Throws what fill() does.
std::vector<std::optional<Cost>> fillEachBound(Weights weights, int maxOnes, Cost floor,
                                               const KeepGoing& keepGoing);

}  // namespace few_ones::alphabetic
