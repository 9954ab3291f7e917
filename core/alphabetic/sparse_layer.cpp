// Where four neighbouring cells share their best split, the recurrence is a term in i plus a term
// in j, and the table does not bend. On rough weights, such as a dictionary's, a split stays the
// best over many cells, so few cells bend. See "Sparse tables" in docs/alphabetic-solver.md.
//
// The slope at k is the change in cost when the split of i..j moves from k to k + 1. It has three
// parts. Symbol k now starts with a 0 instead of a 1. The left layer's bends in column k, from row
// i on, are added. The right layer's bends in row k, up to column j, are taken away.
//
// By the speed-up of arXiv 2501.11129, row i tries only the splits from that of i..j − 1 to that of
// i + 1..j. The row that tries k therefore only ever moves up, and one slope for each k is enough.
// A left bend joins the slope when its row is reached, and a right bend as soon as it is known.

#include "core/alphabetic/sparse_layer.hpp"

#include <algorithm>
#include <cassert>

namespace few_ones::alphabetic {

template <class Number>
SparseLayerOf<Number>::SparseLayerOf(Weights weights, LetterCosts letters, Shape shape)
    : weights_(weights),
      letters_(letters),
      shape_(shape),
      slopes_(static_cast<int>(weights.size())),
      waiting_(weights.size()) {
  if (letters.zero == letters.one) return;
  for (int k = 0; k < std::ssize(weights); ++k)
    slopes_.add(k, Number{letters.zero - letters.one} * weights[k]);
}

template <class Number>
int SparseLayerOf<Number>::startColumn(int j, int top, RowQueuesOf<Number>& queues) {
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

template <class Number>
int SparseLayerOf<Number>::fillColumn(int j, const BendsOf<Number>& right, BendsOf<Number>& bends,
                                      RowQueuesOf<Number>& queues) {
  assert(top_ < j);
  runs_.swap(oldRuns_);
  runs_.clear();
  int row = 0;
  int split = j;    // the best split in the row below
  Number rise = 0;  // C(i, j) − C(i, j − 1), in the row below
  if (!shape_.firstRowOnly || j == 1) {
    bends.push_back(firstBend<Number>(weights_, letters_, j));
    rise = bends.back().amount;
    row = j - 2;
  }

  int searched = 0;
  std::size_t taken = 0;
  Number riseIfUnmoved = Number{letters_.one} * weights_[j];
  for (const auto [oldSplit, runTop] : oldRuns_) {
    for (; taken < right.size() && right[taken].row >= oldSplit; ++taken) {
      slopes_.add(right[taken].row, -right[taken].amount);
      riseIfUnmoved += right[taken].amount;
    }
    // If the right subtree was already full, the split must move right by at least one.
    const bool pushed = j - oldSplit == shape_.rightRoom;
    const int first = pushed ? oldSplit + 1 : oldSplit;
    while (row >= runTop) {
      addWaiting(waiting_[row], split, queues);
      const auto [change, best] = slopes_.lowest(first, std::min(split, row + shape_.leftRoom));
      ++searched;
      const Number newRise = riseIfUnmoved + (pushed ? slopes_[oldSplit] : 0) + change;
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

template <class Number>
void SparseLayerOf<Number>::addWaiting(Queue& queue, int before, RowQueuesOf<Number>& queues) {
  while (queue.column < before) {
    const int column = queue.column;
    slopes_.add(column, queues.pop(queue));
  }
}

template <class Number>
int SparseLayerOf<Number>::nextUnlike(int row, int runTop, int split) const {
  const int lastAlike = std::max(runTop, split - shape_.leftRoom);
  --row;
  while (row >= lastAlike && waiting_[row].column >= split) --row;
  return row;
}

template <class Number>
void SparseLayerOf<Number>::takeLeft(int j, const BendsOf<Number>& left,
                                     RowQueuesOf<Number>& queues) {
  for (const auto [row, amount] : left) {
    if (row < top_) break;
    queues.push(waiting_[shape_.firstRowOnly ? 0 : row], j, amount);
  }
}

template <class Number>
std::vector<int> SparseLayerOf<Number>::splits() const {
  std::vector<int> splits(waiting_.size());
  auto end = splits.end();
  for (const auto [split, top] : runs_) {
    std::fill(splits.begin() + top, end, split);
    end = splits.begin() + top;
  }
  return splits;
}

template class SparseLayerOf<Cost>;
template class SparseLayerOf<Wide>;

}  // namespace few_ones::alphabetic
