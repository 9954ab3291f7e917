#pragma once

#include <span>
#include <vector>

#include "core/codewords.hpp"

// What sets one code apart from another of about its cost. Each call takes O(bits).
namespace few_ones {

// The ones that a symbol sends on average. Requires a word for each weight, and a positive weight.
double averageOnes(std::span<const double> weights, const Codewords& words);

// The symbols that have a longer word somewhere to their right, from right to left. A tree with
// its leaves in rising order of weight gains nothing from such a word, which is how the method of
// arXiv 2501.11129, Theorem 2, misses optima. Requires `order`.
std::vector<int> beforeLonger(const Codewords& words);

}  // namespace few_ones
