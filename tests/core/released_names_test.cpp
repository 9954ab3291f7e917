// The alphabetic solver's parts keep their released names and signatures beside their templates.

#include <doctest/doctest.h>

#include <vector>

#include "core/alphabetic/column.hpp"
#include "core/alphabetic/sparse_layer.hpp"
#include "core/alphabetic/top_row.hpp"

namespace few_ones::alphabetic {

TEST_CASE("the released parts of the alphabetic solver give the costs that they gave") {
  const std::vector<Cost> weights{9, 5, 3, 2, 2};
  const int n = 5;
  const RangeSums sums(weights);
  CHECK(sums.weight(1, 3) == 10);

  // With two ones, every right subtree is a comb.
  const Row row = topRow(sums, [&](int k, int j) { return sums.comb(k, j); });
  CHECK(row.costs == std::vector<Cost>{0, 14, 25, 37, 47});

  std::vector<int> splits(n);
  const std::vector<Cost> right(n);
  Cost pair = 0;
  fillColumn(
      sums, Column{1, 0, n, n, right.data()}, splits.data(), [](int, int) { return Cost{0}; },
      [&](int, int, int, Cost cost) { pair = cost; });
  CHECK(pair == 14);

  // With no limit, both children of a layer are the layer itself.
  SparseLayer layer(n, {n, n, false});
  RowQueues queues;
  for (int j = 1; j < n; ++j) {
    Bends bends;
    layer.startColumn(j, 0, queues);
    layer.fillColumn(weights, j, bends, bends, queues);
    layer.takeLeft(j, bends, queues);
  }
  CHECK(layer.firstCost() == 44);
}

}  // namespace few_ones::alphabetic
