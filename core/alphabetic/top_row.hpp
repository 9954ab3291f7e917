#pragma once

#include <algorithm>
#include <vector>

#include "core/alphabetic/range_sums.hpp"

namespace few_ones::alphabetic {

struct Row {
  std::vector<Cost> costs;  // of the symbols 0..j
  std::vector<int> splits;  // the first symbol of their right subtree
};

// The row i = 0 of a layer whose left child is itself, which is all the root needs of it.
// right(k, j) is the cost of a right subtree. O(n log n) calls, and no table.
//
// By the quadrangle inequality, a later split that wins at some j wins at every later j too. So
// each split rules one stretch of the j still to come, and a binary search finds where it begins.
template <class Right>
Row topRow(const RangeSums& sums, Right right) {
  struct Reign {
    int split;
    int from;
  };
  const int n = sums.size();
  Row row{std::vector<Cost>(n), std::vector<int>(n)};
  const auto cost = [&](int k, int j) { return row.costs[k - 1] + right(k, j); };
  std::vector<Reign> reigns;
  int current = 0;
  for (int k = 1; k < n; ++k) {
    int from = k;
    while (std::ssize(reigns) > current) {
      const int rival = reigns.back().split;
      from = std::max(reigns.back().from, k);
      if (cost(k, from) <= cost(rival, from)) {
        reigns.pop_back();
        continue;
      }
      int loses = from;
      int wins = n;
      while (wins - loses > 1) {
        const int middle = (loses + wins) / 2;
        if (cost(k, middle) <= cost(rival, middle)) {
          wins = middle;
        } else {
          loses = middle;
        }
      }
      from = wins;
      break;
    }
    if (from < n) reigns.push_back({k, from});
    while (current + 1 < std::ssize(reigns) && reigns[current + 1].from <= k) ++current;
    row.splits[k] = reigns[current].split;
    row.costs[k] = sums.weight(0, k) + cost(row.splits[k], k);
  }
  return row;
}

}  // namespace few_ones::alphabetic
