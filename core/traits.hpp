#pragma once

// Measures that tell two codes apart when their costs are close.

#include <optional>
#include <span>
#include <vector>

#include "core/codewords.hpp"

namespace few_ones {

// Returns the average number of ones that a symbol sends. Requires a codeword for each weight, and
// at least one positive weight. O(bits).
double averageOnes(std::span<const double> weights, const Codewords& words);

// Returns the symbols that have a longer codeword somewhere to their right, from right to left.
// Requires `order`. O(n).
std::vector<int> beforeLonger(const Codewords& words);

// How the paper's shortcut (arXiv 2501.11129, Theorem 2) falls behind a better code. The shortcut
// finds the best tree in which no symbol lies to the left of a lighter one, so every code that
// costs less has such a pair.
struct ShortcutLoss {
  double extra = 0;  // how much more the shortcut costs, in the units of the weights
  // The symbols that pay for it with a longer codeword, in ascending order. Symbols of equal weight
  // that only trade codewords lose nothing, and neither does a symbol of weight 0.
  std::vector<int> losers;
  // A pair of symbols in the better code, of which the heavier lies to the left of the lighter.
  int heavier = 0;
  int lighter = 0;
};

// Returns nothing unless `shortcut` costs more than `better`. Requires valid weights, and two codes
// for them from buildCode(), with their `order`. `shortcut` must not be cut short. O(n log n).
std::optional<ShortcutLoss> shortcutLoss(std::span<const double> weights, const Codewords& better,
                                         const Codewords& shortcut);

}  // namespace few_ones
