#pragma once

#include <algorithm>

#include "core/alphabetic/range_sums.hpp"

namespace few_ones::alphabetic {

// One column of a layer's table: the ranges i..j, for every i from `top` to j.
template <class Number>
struct ColumnOf {
  int j;
  int top;
  int leftRoom;  // the most symbols that each subtree can hold
  int rightRoom;
  const Number* right;  // right[k] is the entry of k..j as a right subtree
};

// Fills a column by the recurrence of arXiv 2501.11129, with its speed-up: the largest best split
// of i..j lies between those of i..j − 1 and i + 1..j. On entry `splits` holds the best splits of
// column j − 1, and on return those of column j. left(i, last) gives the entry of a left subtree.
// Each new entry is passed to store(i, first split tried, last split tried, entry).
template <class Number, class Left, class Store>
void fillColumn(const RangeSumsOf<Number>& sums, ColumnOf<Number> column, int* splits, Left left,
                Store store) {
  const auto [j, top, leftRoom, rightRoom, right] = column;
  splits[j - 1] = j;
  splits[j] = j;
  int split = j;
  for (int i = j - 1; i >= top; --i) {
    const int first = std::max(splits[i], j + 1 - rightRoom);
    const int last = std::min(split, i + leftRoom);
    // The loop starts at `first` because that does not depend on the cell below. The processor can
    // therefore begin to load these entries while it is still working on that cell.
    split = first;
    Number least = left(i, first - 1) + right[first];
    for (int k = first + 1; k <= last; ++k) {
      const Number entry = left(i, k - 1) + right[k];
      split = entry <= least ? k : split;
      least = std::min(entry, least);
    }
    splits[i] = split;
    store(i, first, last, sums.join(i, j) + least);
  }
}

using Column = ColumnOf<Cost>;

}  // namespace few_ones::alphabetic
