#pragma once

#include <span>
#include <vector>

#include "core/types.hpp"

namespace few_ones {

// Whole numbers that are in proportion to the input weights:
// input[i] = values[i] × divisor ÷ 10^decimals ÷ 2^shift ÷ denominator.
struct Scaled {
  std::vector<Cost> values;
  Cost divisor = 1;
  int decimals = 0;
  int shift = 0;
  bool rounded = false;  // if true, the equation above holds only approximately
  Cost denominator = 1;
  double surplus = 0;  // what rounding up added to Σ values[i] × divisor

  // The double nearest to a cost, in the input's units. Requires 0 ≤ cost × divisor < 2¹²⁶.
  [[nodiscard]] double unscale(Wide cost) const;

  // Whether two costs are equal, or differ by no more than rounding explains.
  [[nodiscard]] bool ties(Wide one, Wide other) const;

  // Turns a lower bound on the cost of every code for `values` into one that holds for the input as
  // given. `letterCost` is the most that one letter adds to that cost.
  [[nodiscard]] double unscaleBound(Wide bound, Cost letterCost = 1) const;
};

// Throws InputError if there are no weights or too many, if one is negative or not finite, or if
// all of them are 0. It takes O(n) time.
void validateWeights(std::span<const double> weights);

// Turns the weights into whole numbers whose total is at most `maxTotal`. Whole numbers, decimals
// of up to 15 digits, shares with a common denominator and short binary fractions are kept exactly
// if they fit. Anything else is rounded as finely as fits, and no positive weight becomes 0. It
// takes O(n) time and reports its progress to keepGoing, but it always finishes. Requires valid
// weights, and 2n ≤ maxTotal ≤ kMaxCost.
Scaled scaleToTotal(std::span<const double> weights, Cost maxTotal, const KeepGoing& keepGoing);

// The same, with the total weight × `depth` at most kMaxCost.
Scaled scale(std::span<const double> weights, int depth);

}  // namespace few_ones
