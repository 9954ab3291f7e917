#pragma once

#include <span>
#include <vector>

#include "core/types.hpp"

namespace few_ones {

// Whole numbers in proportion to the input:
// input[i] = values[i] × divisor ÷ 10^decimals ÷ 2^shift ÷ denominator.
struct Scaled {
  std::vector<Cost> values;
  Cost divisor = 1;
  int decimals = 0;
  int shift = 0;
  bool rounded = false;  // the equation above holds only approximately
  Cost denominator = 1;
  double surplus = 0;  // what rounding up added to Σ values[i] × divisor

  // The double nearest to a cost, in the input's units. Requires 0 ≤ cost ≤ kMaxCost.
  [[nodiscard]] double unscale(Cost cost) const;

  // Whether two costs are equal, or differ by no more than rounding explains.
  [[nodiscard]] bool ties(Wide one, Wide other) const;

  // From a bound on the cost of any code for `values`, one that holds for the input as given.
  [[nodiscard]] double unscaleBound(Cost bound) const;
};

// Throws for no weights or too many, one that is negative or not finite, or all of them 0. O(n).
void validateWeights(std::span<const double> weights);

// Scales so that the total weight times `depth` stays within kMaxCost. Whole numbers, decimals of
// up to 15 digits, shares with a common denominator and short binary fractions are kept exactly if
// they fit; anything else is rounded as finely as fits, and no positive weight becomes 0.
// Requires valid weights. O(n).
Scaled scale(std::span<const double> weights, int depth);

}  // namespace few_ones
