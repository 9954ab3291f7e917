#pragma once

// Estimates from information theory, for a solver that is told to stop before it has anything
// better. They use logarithms, so no result that is proven optimal depends on them.

#include "core/objective.hpp"
#include "core/types.hpp"

namespace few_ones {

// The share of the weight that an ideal code sends to the 0-child of each node. It is ½ if the two
// letters cost the same. Requires that at least one letter has a positive cost.
double idealZeroShare(LetterCosts letters);

// A lower bound on Σ weight × (the cost of the codeword's letters) for every prefix code with two
// codewords or more. It is Shannon's entropy bound, less a margin for rounding. It takes O(n) time.
Wide entropyBound(Weights weights, LetterCosts letters);

}  // namespace few_ones
