// Where four neighbouring cells share their best split, the recurrence is a term in i plus a term
// in j, and the table does not bend. On rough weights, such as a dictionary's, a split stays the
// best over many cells, so few cells bend. See "Sparse tables" in docs/algorithms.md.
//
// Moving the split of i..j from k to k + 1 adds the left layer's bends in column k from row i on,
// and takes away the right layer's bends in row k up to column j. That is the slope at k. By the
// speed-up of arXiv 2501.11129, row i tries only the splits from that of i..j − 1 to that of
// i + 1..j. So the row in which k is tried only ever moves up, and one slope for each k will do:
// a left bend joins it when its row is reached, and a right bend as soon as it is known.

#include "core/alphabetic/sparse_layer.hpp"

#include <algorithm>
#include <cassert>

namespace few_ones::alphabetic {

int SparseLayer::startColumn(int j, int top, RowQueues& queues) {
  assert(top_ <= top && top <= j);
  for (; top_ < top; ++top_) queues.clear(waiting_[top_]);
  if (top + 1 >= j) {
    runs_.clear();
    return j;
  }
  while (runs_.size() > 1 && runs_[runs_.size() - 2].top <= top) runs_.pop_back();
  runs_.back().top = top;
  return runs_.back().split;
}

int SparseLayer::fillColumn(Weights weights, int j, const Bends& right, Bends& bends,
                            RowQueues& queues) {
  assert(top_ < j);
  runs_.swap(oldRuns_);
  runs_.clear();
  int row = 0;
  int split = j;  // the best in the row below
  Cost rise = 0;  // C(i, j) − C(i, j − 1), in the row below
  if (!shape_.firstRowOnly || j == 1) {
    rise = weights[j - 1] + weights[j];
    bends.push_back({j - 1, rise});
    row = j - 2;
  }

  int searched = 0;
  std::size_t taken = 0;
  Cost riseIfUnmoved = weights[j];
  for (const auto [oldSplit, runTop] : oldRuns_) {
    for (; taken < right.size() && right[taken].row >= oldSplit; ++taken) {
      slopes_.add(right[taken].row, -right[taken].amount);
      riseIfUnmoved += right[taken].amount;
    }
    // A right subtree that was full makes the split move on by one.
    const bool pushed = j - oldSplit == shape_.rightRoom;
    const int first = pushed ? oldSplit + 1 : oldSplit;
    while (row >= runTop) {
      addWaiting(waiting_[row], split, queues);
      const auto [change, best] = slopes_.lowest(first, std::min(split, row + shape_.leftRoom));
      ++searched;
      const Cost newRise = riseIfUnmoved + (pushed ? slopes_[oldSplit] : 0) + change;
      if (newRise != rise) bends.push_back({row, newRise - rise});
      rise = newRise;
      if (best != split && !shape_.firstRowOnly) runs_.push_back({split, row + 1});
      split = best;
      if (split == oldSplit) break;
      row = nextUnlike(row, runTop, split);
    }
    row = runTop - 1;
  }
  runs_.push_back({split, top_});
  if (top_ == 0) firstCost_ += rise;
  return searched;
}

void SparseLayer::addWaiting(RowQueues::Queue& queue, int before, RowQueues& queues) {
  while (queue.column < before) {
    const int column = queue.column;
    slopes_.add(column, queues.pop(queue));
  }
}

int SparseLayer::nextUnlike(int row, int runTop, int split) const {
  const int lastAlike = std::max(runTop, split - shape_.leftRoom);
  --row;
  while (row >= lastAlike && waiting_[row].column >= split) --row;
  return row;
}

void SparseLayer::takeLeft(int j, const Bends& left, RowQueues& queues) {
  for (const auto [row, amount] : left) {
    if (row < top_) break;
    queues.push(waiting_[shape_.firstRowOnly ? 0 : row], j, amount);
  }
}

std::vector<int> SparseLayer::splits() const {
  std::vector<int> splits(waiting_.size());
  auto end = splits.end();
  for (const auto [split, top] : runs_) {
    std::fill(splits.begin() + top, end, split);
    end = splits.begin() + top;
  }
  return splits;
}

}  // namespace few_ones::alphabetic
