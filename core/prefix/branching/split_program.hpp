#pragma once

// The best tree as an integer program. See docs/prefix-solver.md, "The program".

#include <span>
#include <utility>
#include <vector>

#include "core/prefix/branching/node_classes.hpp"
#include "core/prefix/branching/sparse_lu.hpp"

namespace few_ones::prefix {

// There is one unknown for each class: the total of splits in that class and in all earlier ones.
// Everything else is a count, which is a linear function of these totals and must stay in a range.
// Only one kind of count has a cost: the symbols that lie below a level.
class SplitProgram {
 public:
  struct Count {
    int constant = 0;
    std::int64_t low = 0;
    std::int64_t high = 0;
    Cost step = 0;  // a count of r costs step × (the total of the r lightest weights)
  };

  // Requires ascending weights. They and the classes must outlive the program.
  SplitProgram(Weights ascending, const NodeClasses& classes);

  // Takes in the levels that have been listed since the last call. The unknowns and counts that
  // exist already keep their numbers.
  void update();

  [[nodiscard]] int unknowns() const { return static_cast<int>(firstCount_.size()); }
  [[nodiscard]] int counts() const { return static_cast<int>(counts_.size()); }
  [[nodiscard]] const Count& count(int index) const { return counts_[index]; }
  [[nodiscard]] const SparseVectors& terms() const { return terms_; }

  // The counts of a class: its unknown itself, its nodes that split, and its leaves.
  [[nodiscard]] int totalOf(int unknown) const { return firstCount_[unknown]; }
  [[nodiscard]] int splitsOf(int unknown) const { return firstCount_[unknown] + 1; }
  [[nodiscard]] int leavesOf(int unknown) const { return firstCount_[unknown] + 2; }
  // The count of the symbols below the last level. They pay only as far as the next level.
  [[nodiscard]] int overflow() const { return overflow_; }
  // The count of the buds: the first nodes below the last level, as far as they may split.
  [[nodiscard]] int buds() const { return buds_; }

  // Restricts a count that has no cost to a range. release() lifts all such restrictions.
  void restrict(int index, int low, int high);
  void release();

  [[nodiscard]] int symbols() const { return static_cast<int>(weights_.size()); }
  [[nodiscard]] Weights weights() const { return weights_; }
  [[nodiscard]] int zeroWeights() const { return weights_[0] == 0 ? runs_[0].end : 0; }
  [[nodiscard]] Cost lightest(int count) const { return sums_[count]; }
  // The run of equal weights that a weight is in. The cost of a count is linear along a run.
  [[nodiscard]] int runBegin(int index) const { return runs_[index].begin; }
  [[nodiscard]] int runEnd(int index) const { return runs_[index].end; }

  // The cost of the tree with these totals, or kNoTree if they break a range that every tree keeps.
  // If more symbols overflow than weigh nothing, the result is only a lower bound. O(unknowns).
  struct Outcome {
    Wide cost;
    int overflow;
  };
  static constexpr Wide kNoTree = Wide{1} << 126;
  [[nodiscard]] Outcome evaluate(std::span<const int> totals) const;

 private:
  struct Run {
    int begin;
    int end;
  };

  void addClass(int index);
  void addLevel(const ValueLevel& level);
  void addBuds();
  void addRoom();
  template <class Factor>
  void addNodesBelow(Factor factorOf);
  void addTotal(int classes, double factor);
  void addSplits(int index, double factor);
  void finishCount(const Count& count);

  Weights weights_;
  std::vector<Cost> sums_;
  std::vector<Run> runs_;
  const NodeClasses& classes_;
  std::vector<Count> counts_;
  SparseVectors terms_;
  std::vector<Term> draft_;  // the terms of the count that is being written
  std::vector<int> firstCount_;
  int levelsWritten_ = 0;
  int overflow_ = 0;
  int buds_ = 0;
  std::vector<std::pair<int, Count>> restricted_;  // counts, each with the range that it had
};

}  // namespace few_ones::prefix
