#pragma once

// A Lagrangian bound, with one multiplier for the symbols that pass each level. It is our own:
// docs/paper.md proves it. See docs/algorithms.md, "The bounds".

#include <span>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// Lower bounds from a price θ on each level.
//
// They hold for any prices at all. The prices are first rounded to fixed point and all the rest is
// done in integers, so no floating-point error can ever prune an optimal code.
class Prices {
 public:
  // A bound in fixed point, and how it changes when one node fewer splits.
  struct Estimate {
    Wide value;
    bool falling;  // the bound for one split fewer is no lower
  };

  // theta[i] is the price on level firstDepth + i, and deeper levels are free. Any doubles will do.
  // The bounds are for levels from firstDepth on. O(levels × (classes + log n)).
  Prices(const Problem& problem, int firstDepth, std::span<const double> theta);

  // What the tree has yet to pay, this level included. O(classes).
  [[nodiscard]] Wide remaining(const Level& level) const;

  // The same, given that `splits` nodes split on this level, whichever they are. It is convex in
  // `splits`. O(classes), or O(classes²) where fewer ones are not always better.
  [[nodiscard]] Estimate remainingIf(const Level& level, int splits) const;

  // What each open node of class k takes off remaining() on this level.
  [[nodiscard]] Wide surplus(int depth, int k) const;

  static Wide fixed(Cost cost);
  // The least whole cost that a bound leaves possible.
  static Cost roundUp(Wide bound);

  [[nodiscard]] std::size_t bytes() const { return surplus_.size() * sizeof(Wide); }

 private:
  // Every level past the priced ones reads the last row, which is all 0.
  [[nodiscard]] int row(int depth) const;
  [[nodiscard]] Wide childSurplus(int row, int k) const;

  const Problem* problem_;
  int firstDepth_;
  std::vector<Wide> leafWorth_;  // μ
  std::vector<Wide> discount_;   // G
  std::vector<Wide> surplus_;    // V − μ, at [row × (classes + 1) + k]
};

}  // namespace few_ones::prefix
