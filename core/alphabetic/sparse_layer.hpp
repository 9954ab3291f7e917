#pragma once

#include <cstddef>
#include <vector>

#include "core/alphabetic/row_queues.hpp"
#include "core/alphabetic/running_sums.hpp"

namespace few_ones::alphabetic {

// A second difference of a layer's table: C(i, j) − C(i, j − 1) − C(i + 1, j) + C(i + 1, j − 1).
// A cell is the sum of the bends at and below it, in its own column and those before.
struct Bend {
  int row;
  Cost amount;
};

// Those of one column that are not 0, from the diagonal up.
using Bends = std::vector<Bend>;

// One layer's table, a column at a time, as its bends and its best splits. It stores no cell.
class SparseLayer {
 public:
  struct Shape {
    int leftRoom;  // the most symbols in each subtree
    int rightRoom;
    bool firstRowOnly;  // then all the bends of a column count as one, in row 0
  };

  SparseLayer(int n, Shape shape) : shape_(shape), slopes_(n), waiting_(n) {}

  // The first row of the next column, j, in which the right child's layer is needed.
  // Rows before `top` are given up for good.
  int startColumn(int j, int top, RowQueues& queues);

  // Adds this layer's bends in column j to `bends`. `right` holds those of the right child's layer,
  // and may be the same list. Returns the number of rows that it searched.
  int fillColumn(Weights weights, int j, const Bends& right, Bends& bends, RowQueues& queues);

  // Takes the bends in column j of the left child's layer, for the columns to come.
  void takeLeft(int j, const Bends& left, RowQueues& queues);

  // Of the last column filled: the cost and best split in row 0, if that is still its top, and the
  // best split in each row from the top on.
  [[nodiscard]] Cost firstCost() const { return firstCost_; }
  [[nodiscard]] int firstSplit() const { return runs_.back().split; }
  [[nodiscard]] std::vector<int> splits() const;

  [[nodiscard]] std::size_t runBytes() const {
    return (runs_.capacity() + oldRuns_.capacity()) * sizeof(Run);
  }

 private:
  // Rows with the same best split: from `top` down to the run before, or to the diagonal.
  struct Run {
    int split;
    int top;
  };

  // Moves a row's left bends into the slopes, from the columns before this one.
  void addWaiting(RowQueues::Queue& queue, int before, RowQueues& queues);

  // The rows above one that has moved to `split` follow suit, up to the top of their run or to one
  // that has a left bend or lacks the room. Returns the first that may not.
  [[nodiscard]] int nextUnlike(int row, int runTop, int split) const;

  Shape shape_;
  int top_ = 0;
  Cost firstCost_ = 0;
  std::vector<Run> runs_;
  std::vector<Run> oldRuns_;
  // At [k], what it costs to move the split from k to k + 1, in the row that has k in its range.
  RunningSums slopes_;
  std::vector<RowQueues::Queue> waiting_;  // by row, the left bends that are in no slope yet
};

}  // namespace few_ones::alphabetic
