#pragma once

// This is a Lagrangian bound, with one multiplier for the symbols that pass each level. Its proof
// is in docs/paper.md. See docs/prefix-solver.md, "The bounds of the level search".

#include <span>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// Lower bounds that come from a price θ on each level.
//
// The bounds hold for any prices. The prices are rounded to fixed point first, and everything else
// is done in integers. So a floating-point error can never make the search drop an optimal code.
class Prices {
 public:
  // A bound in fixed point, and its slope.
  struct Estimate {
    Wide value;
    bool falling;  // whether the bound for one split fewer is at least as high
  };

  // theta[i] is the price on level firstDepth + i, and deeper levels have the price 0. Any doubles
  // are accepted. The bounds apply from firstDepth down. O(levels × (classes + log n)).
  Prices(const Problem& problem, int firstDepth, std::span<const double> theta);

  // A bound on what the tree still has to pay, including this level. O(classes).
  [[nodiscard]] Wide remaining(const Level& level) const;

  // The same bound if exactly `splits` nodes split on this level, whichever nodes they are. It is
  // convex in `splits`. O(classes), or O(classes²) if fewer ones are not always better.
  [[nodiscard]] Estimate remainingIf(const Level& level, int splits) const;

  // What each open node of class k takes off remaining() on this level.
  [[nodiscard]] Wide surplus(int depth, int k) const;

  static Wide fixed(Cost cost);
  // The least whole cost that is not below a bound in fixed point.
  static Cost roundUp(Wide bound);

  [[nodiscard]] std::size_t bytes() const { return surplus_.size() * sizeof(Wide); }

 private:
  // Every level below the priced ones uses the last row, which holds only 0s.
  [[nodiscard]] int row(int depth) const;
  [[nodiscard]] Wide childSurplus(int row, int k) const;

  const Problem* problem_;
  int firstDepth_;
  std::vector<Wide> leafWorth_;  // μ
  std::vector<Wide> discount_;   // G
  std::vector<Wide> surplus_;    // V − μ, at [row × (classes + 1) + k]
};

}  // namespace few_ones::prefix
