#pragma once

// A tree as one choice on each level. States of this kind are the signatures of Golin and Rote, "A
// dynamic programming algorithm for constructing optimal prefix-free codes with unequal letter
// costs" (1998). See docs/algorithms.md, "The search".

#include <span>
#include <vector>

#include "core/limits.hpp"
#include "core/types.hpp"

namespace few_ones::prefix {

// A tree that has been grown down to some level.
struct Level {
  int depth = 0;
  int splitsLeft = 0;
  std::vector<int> open;  // the nodes on this level that may split, counted by class
};

// A whole tree, as the choices that grow it.
struct Plan {
  std::vector<int> splits;  // how many nodes split on each level
  // How many of them are in each class. Where this is empty, those with the fewest ones split.
  std::vector<std::vector<int>> byClass;
};

// The sorted weights and the limits, in the terms of the level search. A node's class is its
// number of ones, or always 0 where only length is limited.
class Problem {
 public:
  // Requires two weights or more, ascending, and simplified limits that have room for them.
  Problem(std::vector<Cost> ascending, const Limits& limits);

  [[nodiscard]] int size() const { return static_cast<int>(weights_.size()); }
  [[nodiscard]] Weights weights() const { return weights_; }
  [[nodiscard]] const Limits& limits() const { return limits_; }
  // The total of the `count` lightest weights.
  [[nodiscard]] Cost lightest(int count) const { return sums_[count]; }

  // Nodes of this class or a higher one never split.
  [[nodiscard]] int classes() const { return classes_; }
  [[nodiscard]] int classOfOneChild(int k) const { return countsOnes_ ? k + 1 : k; }
  [[nodiscard]] bool canSplit(int depth, int k) const {
    return k < classes_ && limits_.canSplit(depth, k);
  }
  // False only where a 0 is the dearer letter and the ones are bounded too.
  [[nodiscard]] bool fewerOnesIsBetter() const { return limits_.zeroCost <= limits_.oneCost; }
  [[nodiscard]] bool limitsDepth() const { return deepest_ < size(); }
  // The level on which the limits end every tree, or n if they do not.
  [[nodiscard]] int deepest() const { return deepest_; }

  // The level on which a search starts.
  [[nodiscard]] Level root() const;
  // The rest of this problem, for a tree that is already grown down to `level`.
  [[nodiscard]] Problem startingAt(Level level) const;
  // The next level, when split[k] nodes of each class k split.
  [[nodiscard]] Level below(const Level& level, std::span<const int> split) const;
  // Sets the open nodes of a level whose depth and remaining splits are set already.
  void openChildren(std::span<const int> split, Level& next) const;
  // What this level adds to the cost: the weight of all the symbols that lie deeper.
  [[nodiscard]] Cost payment(const Level& level, int splits) const {
    return lightest(level.splitsLeft + splits);
  }
  // The cost of a whole plan.
  [[nodiscard]] Cost cost(const Plan& plan) const;

 private:
  std::vector<Cost> weights_;
  std::vector<Cost> sums_;
  Limits limits_;
  bool countsOnes_;
  int classes_;
  int deepest_;
  Level start_;  // at depth 0 unless startingAt() gave another
};

// The most nodes that can split on this level.
int mostSplits(const Level& level);

// Takes `count` of the open nodes, lowest class first.
std::vector<int> fewestOnesFirst(std::span<const int> open, int count);

// Moves on to the next way to take as many of the open nodes, starting from fewestOnesFirst().
bool nextSplit(std::span<const int> open, std::vector<int>& split);

}  // namespace few_ones::prefix
