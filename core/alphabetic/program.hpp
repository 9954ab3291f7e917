#pragma once

#include <optional>
#include <vector>

#include "core/alphabetic/layers.hpp"
#include "core/types.hpp"

namespace few_ones::alphabetic {

// What is kept of a layer's table. A split is the first symbol of the right subtree.
struct Edges {
  std::vector<int> firstRow;    // the best split of 0..j, or empty where the layer is a comb
  std::vector<int> lastColumn;  // the best split of i..n − 1
  std::optional<Cost> cost;     // of all the symbols, if the layer holds them
};

struct Tables {
  std::vector<Edges> edges;  // by layer
  int root = 0;              // the layer whose code is the answer
  bool finished = true;      // or else only the layers after `root` were filled
};

// One cell as it was filled. The splits from `first` to `last` were tried.
struct Cell {
  int layer;
  int i;
  int j;
  int first;
  int last;
  int split;
  Cost cost;
};

// The dynamic program of arXiv 2501.11129, with its speed-up, over any layers. It stops at the
// first layer that reaches `floor`, the cost with no limits.
// O(n² × layers) time. With only a bound on ones it takes one table, and none for D ≤ 2.
Tables fillTables(Weights weights, const std::vector<Layer>& layers, Cost floor,
                  const KeepGoing& keepGoing);

// The most memory that fillTables() takes for n symbols.
double tableBytes(const std::vector<Layer>& layers, int n);

// fillTables() with no closed forms and no early stop, so that it fills every cell.
std::vector<Cell> traceTables(Weights weights, const std::vector<Layer>& layers);

}  // namespace few_ones::alphabetic
