#pragma once

// The Lagrangian bound of the split program, evaluated in integers. See docs/prefix-solver.md,
// "The bound".

#include <vector>

#include "core/prefix/branching/split_program.hpp"

namespace few_ones::prefix {

// A price on each count, in fixed point. Any prices give a true bound, so errors of the simplex
// method in floating point can slow the search down but cannot make it drop an optimal code.
class ExactPrices {
 public:
  // `scale` is the cost of some code. It decides how many bits are left for fractions.
  ExactPrices(const SplitProgram& program, Wide scale);

  // One unit of cost, in fixed point.
  [[nodiscard]] double unit() const { return unit_; }
  // What one more adds to the cost of a count that stands at `from`, in fixed point.
  [[nodiscard]] Wide slope(int count, std::int64_t from) const;

  // Sets every price to 0.
  void clear();
  // Adds to the price of a count, unless the sums in bound() could then overflow.
  void add(int count, Wide amount);
  void add(int count, double amount);
  [[nodiscard]] Wide operator[](int count) const { return prices_[count]; }
  // The sum of price × factor over the counts that an unknown appears in. The best prices make it
  // 0.
  [[nodiscard]] double imbalance(int unknown) const { return toDouble(imbalance_[unknown]); }

  // Where cost − price × count is least, in the count's range. `hint` is tried first.
  [[nodiscard]] std::int64_t cheapestValue(int count, Wide price, std::int64_t hint) const;
  // No tree within the program's ranges costs less. `hints` has one for each count.
  [[nodiscard]] Wide bound(std::span<const std::int64_t> hints) const;

  static double toDouble(Wide value);

 private:
  const SplitProgram& program_;
  int fractionBits_;
  double unit_;
  std::vector<Wide> prices_;
  std::vector<Wide> imbalance_;
  std::vector<double> reach_;  // for each count: the most that a price of 1 adds to any sum
  double magnitude_ = 0;       // the sum of |amount| × reach over all additions
};

}  // namespace few_ones::prefix
