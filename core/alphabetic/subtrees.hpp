#pragma once

#include <span>

#include "core/limits.hpp"
#include "core/tree.hpp"

namespace few_ones::alphabetic {

// Links hold no codewords, so up to this size the choice among equally cheap codes must not change.
constexpr int kMaxSymbolsWithFixedTies = 256;

// solve(), by the tables for these very limits. `unlimited` holds the lengths from huTucker().
Solution solveBySubtrees(Weights weights, const Limits& limits, std::span<const int> unlimited,
                         const KeepGoing& keepGoing);

}  // namespace few_ones::alphabetic
