#pragma once

#include <cstddef>
#include <vector>

#include "core/alphabetic/row_queues.hpp"
#include "core/alphabetic/running_sums.hpp"
#include "core/objective.hpp"

namespace few_ones::alphabetic {

// A bend is a second difference of a layer's table:
// C(i, j) − C(i, j − 1) − C(i + 1, j) + C(i + 1, j − 1).
// The cost of i..j is the sum of the bends of all the ranges that lie within i..j.
template <class Number>
struct BendOf {
  int row;
  Number amount;
};

// The bends of one column that are not 0, from the diagonal up.
template <class Number>
using BendsOf = std::vector<BendOf<Number>>;

// The bend next to the diagonal in column j, which is the cost of the two symbols j − 1 and j.
template <class Number>
BendOf<Number> firstBend(Weights weights, LetterCosts letters, int j) {
  return {j - 1, Number{letters.zero} * weights[j - 1] + Number{letters.one} * weights[j]};
}

// Works out one layer's table a column at a time. It keeps the bends and the best splits, and
// stores no cell. Number is Cost or Wide.
template <class Number>
class SparseLayerOf {
 public:
  struct Shape {
    int leftRoom;  // the most symbols that each subtree can hold
    int rightRoom;
    bool firstRowOnly;  // if true, all the bends of a column count as one bend in row 0
  };

  SparseLayerOf(Weights weights, LetterCosts letters, Shape shape);

  // Prepares for column j, and gives up the rows before `top` for good. Returns the first row of
  // that column in which the right child's layer is needed.
  int startColumn(int j, int top, RowQueuesOf<Number>& queues);

  // Adds this layer's bends in column j to `bends`. `right` holds those of the right child's layer,
  // and may be the same list. Returns the number of rows that it searched.
  int fillColumn(int j, const BendsOf<Number>& right, BendsOf<Number>& bends,
                 RowQueuesOf<Number>& queues);

  // Takes the bends in column j of the left child's layer, for the columns to come.
  void takeLeft(int j, const BendsOf<Number>& left, RowQueuesOf<Number>& queues);

  // These describe the last column that was filled. The first two give the cost and the best split
  // in row 0, and require that row 0 was not given up. splits() gives the best split of each row.
  [[nodiscard]] Number firstCost() const { return firstCost_; }
  [[nodiscard]] int firstSplit() const { return runs_.back().split; }
  [[nodiscard]] std::vector<int> splits() const;

  [[nodiscard]] std::size_t runBytes() const {
    return (runs_.capacity() + oldRuns_.capacity()) * sizeof(Run);
  }

 protected:
  SparseLayerOf(int n, Shape shape) : shape_(shape), slopes_(n), waiting_(n) {}
  void useWeights(Weights weights) { weights_ = weights; }

 private:
  using Queue = typename RowQueuesOf<Number>::Queue;

  // Rows that share their best split. They reach from `top` to the previous run or the diagonal.
  struct Run {
    int split;
    int top;
  };

  // Moves a row's waiting bends into the slopes, if their column is less than `before`.
  void addWaiting(Queue& queue, int before, RowQueuesOf<Number>& queues);

  // When a row moves to `split`, the rows above it in its run move there too, unless one has a
  // waiting bend or lacks the room. Returns the first row that may behave differently.
  [[nodiscard]] int nextUnlike(int row, int runTop, int split) const;

  Weights weights_;
  LetterCosts letters_;
  Shape shape_;
  int top_ = 0;
  Number firstCost_ = 0;
  std::vector<Run> runs_;
  std::vector<Run> oldRuns_;
  // slopes_[k] is the cost of moving the split from k to k + 1, in the one row that tries that
  // move.
  RunningSumsOf<Number> slopes_;
  std::vector<Queue> waiting_;  // for each row, the left child's bends that are in no slope yet
};

using Bend = BendOf<Cost>;
using Bends = BendsOf<Cost>;

// A layer in which both letters cost 1. It is given the weights with each column.
class SparseLayer : public SparseLayerOf<Cost> {
 public:
  SparseLayer(int n, Shape shape) : SparseLayerOf(n, shape) {}

  int fillColumn(Weights weights, int j, const Bends& right, Bends& bends, RowQueues& queues) {
    useWeights(weights);
    return SparseLayerOf::fillColumn(j, right, bends, queues);
  }
};

}  // namespace few_ones::alphabetic
