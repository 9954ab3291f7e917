#pragma once

#include <algorithm>
#include <span>

#include "core/alphabetic/range_sums.hpp"

namespace few_ones::alphabetic {

// The part of one layer's table for the symbols i..j, with i from `top` to j.
struct Column {
  int j;
  int top;
  int leftRoom;  // the most symbols in each subtree
  int rightRoom;
  const Cost* right;  // at [k], the cost of k..j as a right subtree
};

// Fills a column by the recurrence of arXiv 2501.11129, with its speed-up: the largest best split
// of i..j lies between those of i..j − 1 and i + 1..j. `splits` comes in as column j − 1 and leaves
// as column j. left(i, last) is the cost of a left subtree, and each cell goes to
// store(i, first split tried, last split tried, cost).
template <class Left, class Store>
void fillColumn(const RangeSums& sums, Column column, int* splits, Left left, Store store) {
  const auto [j, top, leftRoom, rightRoom, right] = column;
  splits[j - 1] = j;
  splits[j] = j;
  int split = j;
  for (int i = j - 1; i >= top; --i) {
    const int first = std::max(splits[i], j + 1 - rightRoom);
    const int last = std::min(split, i + leftRoom);
    // Going up from `first`, which the cell below has no say in, lets the loads start early.
    split = first;
    Cost least = left(i, first - 1) + right[first];
    for (int k = first + 1; k <= last; ++k) {
      const Cost cost = left(i, k - 1) + right[k];
      split = cost <= least ? k : split;
      least = std::min(cost, least);
    }
    splits[i] = split;
    store(i, first, last, sums.weight(i, j) + least);
  }
}

}  // namespace few_ones::alphabetic
