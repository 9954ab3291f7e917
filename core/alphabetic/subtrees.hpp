#pragma once

#include <span>

#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/tree.hpp"

namespace few_ones::alphabetic {

// A link holds no codewords, so up to this size the choice among tied codes must never change.
constexpr int kMaxSymbolsWithFixedTies = 256;

// Does the work of solve() with the tables for exactly these limits, and tries no looser ones.
// `unlimited` holds the lengths from huTucker().
Solution solveBySubtrees(Weights weights, const Limits& limits, std::span<const int> unlimited,
                         const KeepGoing& keepGoing);

// The same for letters whose costs differ. If it is told to stop early, its bound is 0.
Minimum minimizeBySubtrees(Weights weights, const Limits& limits, LetterCosts letters,
                           const KeepGoing& keepGoing);

}  // namespace few_ones::alphabetic
