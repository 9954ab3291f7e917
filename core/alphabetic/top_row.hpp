#pragma once

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "core/alphabetic/range_sums.hpp"
#include "core/progress.hpp"

namespace few_ones::alphabetic {

template <class Number>
struct RowOf {
  std::vector<Number> entries;  // entries[j] is for the symbols 0..j
  std::vector<int> splits;      // splits[j] is the first symbol of their right subtree
};

// The first place after `no` at which `holds` is true, or `end` if there is none. Requires that
// once it is true, it stays true.
template <class Test>
int firstPlaceAfter(int no, int end, Test holds) {
  while (end - no > 1) {
    const int middle = (no + end) / 2;
    if (holds(middle)) {
      end = middle;
    } else {
      no = middle;
    }
  }
  return end;
}

// Fills only the row i = 0 of a layer whose left child is the layer itself. The root needs no other
// row. right(k, j) gives the entry of a right subtree, and is called O(n log n) times. Returns
// nothing if it is told to stop.
//
// By the quadrangle inequality, a later split that wins at some j also wins at every later j. Each
// split is therefore the best for one stretch of columns, and a binary search finds its start.
template <class Number, class Right>
std::optional<RowOf<Number>> topRowOf(const RangeSumsOf<Number>& sums, Right right,
                                      const KeepGoing& keepGoing = neverStop) {
  struct Stretch {
    int split;
    int from;
  };
  const int n = sums.size();
  RowOf<Number> row{std::vector<Number>(n, sums.leaf(0)), std::vector<int>(n)};
  const auto subtrees = [&](int k, int j) { return row.entries[k - 1] + right(k, j); };
  std::vector<Stretch> stretches;
  int current = 0;
  Pacer pacer(keepGoing, n);
  for (int k = 1; k < n; ++k) {
    if (!pacer.advance()) return std::nullopt;
    int from = k;
    while (std::ssize(stretches) > current) {
      const int rival = stretches.back().split;
      const auto wins = [&](int j) { return subtrees(k, j) <= subtrees(rival, j); };
      from = std::max(stretches.back().from, k);
      if (!wins(from)) {
        from = firstPlaceAfter(from, n, wins);
        break;
      }
      stretches.pop_back();
    }
    if (from < n) stretches.push_back({k, from});
    while (current + 1 < std::ssize(stretches) && stretches[current + 1].from <= k) ++current;
    row.splits[k] = stretches[current].split;
    row.entries[k] = sums.join(0, k) + subtrees(row.splits[k], k);
  }
  return row;
}

struct Row {
  std::vector<Cost> costs;
  std::vector<int> splits;
};

// The same as topRowOf(), when both letters cost 1 and there is no time limit.
template <class Right>
Row topRow(const RangeSums& sums, Right right) {
  auto [costs, splits] = *topRowOf(sums, right);
  return {std::move(costs), std::move(splits)};
}

}  // namespace few_ones::alphabetic
