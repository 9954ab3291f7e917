#pragma once

// This file describes a tree as one choice on each level. Such states are the signatures of Golin
// and Rote, "A dynamic programming algorithm for constructing optimal prefix-free codes with
// unequal letter costs" (1998). See docs/prefix-solver.md, "The level search".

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

// A whole tree, given by the choices that grow it.
struct Plan {
  std::vector<int> splits;  // how many nodes split on each level
  // How many of those nodes are in each class. If this is empty, the nodes with the fewest ones are
  // the ones that split.
  std::vector<std::vector<int>> byClass;
};

// The sorted weights and the limits, in the terms of the level search. A node's class is its number
// of ones. If only the length is limited, every node is in class 0.
class Problem {
 public:
  // Requires two weights or more in ascending order, and simplified limits that have room for them.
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
  // Whether a node with fewer ones can always do what one with more ones can. This is false only if
  // a 0 costs more than a 1.
  [[nodiscard]] bool fewerOnesIsBetter() const { return limits_.zeroCost <= limits_.oneCost; }
  [[nodiscard]] bool limitsDepth() const { return deepest_ < size(); }
  // The level on which the limits end every tree, or the number of symbols if they do not.
  [[nodiscard]] int deepest() const { return deepest_; }

  // The level on which a search starts.
  [[nodiscard]] Level root() const;
  // The rest of this problem, for a tree that is already grown down to `level`.
  [[nodiscard]] Problem startingAt(Level level) const;
  // The level that follows when split[k] nodes of each class k split.
  [[nodiscard]] Level below(const Level& level, std::span<const int> split) const;
  // Sets the open nodes of `next` to the children of `split`. The depth and the remaining splits of
  // `next` must be set already.
  void openChildren(std::span<const int> split, Level& next) const;
  // What this level adds to the cost: the weight of all the symbols that lie deeper.
  [[nodiscard]] Cost payment(const Level& level, int splits) const {
    return lightest(level.splitsLeft + splits);
  }
  // The total cost of the code that a plan grows.
  [[nodiscard]] Cost cost(const Plan& plan) const;

 private:
  std::vector<Cost> weights_;
  std::vector<Cost> sums_;
  Limits limits_;
  bool countsOnes_;
  int classes_;
  int deepest_;
  Level start_;  // its depth is 0, unless startingAt() gave another level
};

// The most nodes that can split on this level.
int mostSplits(const Level& level);

// Chooses `count` of the open nodes, beginning with the lowest class.
std::vector<int> fewestOnesFirst(std::span<const int> open, int count);

// Changes `split` to the next way of choosing as many of the open nodes. The first way is that of
// fewestOnesFirst(). Returns false if there is no next way.
bool nextSplit(std::span<const int> open, std::vector<int>& split);

}  // namespace few_ones::prefix
