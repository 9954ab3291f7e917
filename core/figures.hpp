#pragma once

#include <span>

#include "core/objective.hpp"

namespace few_ones {

// Σ weight × length. It is as accurate as if it were summed with twice the digits of a double and
// then rounded. Each function here takes O(n) time.
double weightedSum(std::span<const double> weights, std::span<const int> lengths);

// Σ weight × (the cost of the codeword's letters), for codewords with these lengths and ones.
double outcomeCostOf(std::span<const double> weights, std::span<const int> lengths,
                     std::span<const int> ones, LetterCosts letters);

// Shannon's entropy in bits per symbol. Requires at least one positive weight.
double entropy(std::span<const double> weights);

}  // namespace few_ones
