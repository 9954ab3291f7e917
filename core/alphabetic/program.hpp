#pragma once

// The paper's algorithm with plain tables. See docs/alphabetic-solver.md.

#include <optional>
#include <vector>

#include "core/alphabetic/layers.hpp"
#include "core/objective.hpp"
#include "core/types.hpp"

namespace few_ones::alphabetic {

// What is kept of a layer's table. A split is the first symbol of the right subtree.
struct Edges {
  std::vector<int> firstRow;    // the best split of 0..j for each j; empty if the layer is a comb
  std::vector<int> lastColumn;  // the best split of i..n − 1 for each i
  std::optional<Wide> cost;     // the least cost of all the symbols, if the layer can hold them
};

struct Tables {
  std::vector<Edges> edges;  // one for each layer
  int root = 0;              // the layer whose code is the answer
  bool finished = true;      // if false, only the layers after `root` were filled
};

// One cell of a table as it was filled. The splits from `first` to `last` were tried.
struct FilledCell {
  int layer;
  int i;
  int j;
  int first;
  int last;
  int split;
  Cost cost;
};
using Cell = FilledCell;  // its earlier name, which programs may still use

// Whether the tables need 128-bit numbers. They do if the cost of a comb could exceed kMaxCost.
bool needsWideNumbers(Weights weights, LetterCosts letters);

// Runs the dynamic program of arXiv 2501.11129, with its speed-up, over any layers. It stops at the
// first layer that reaches `floor`, the least cost with no limits; pass −1 if that is unknown.
// It takes O(n² × layers) time. With only a limit on ones it needs one table, and none for D ≤ 2.
Tables fillTables(Weights weights, const std::vector<Layer>& layers, Cost floor,
                  const KeepGoing& keepGoing, LetterCosts letters = {});

// The most memory that fillTables() takes for n symbols, with 64-bit or with 128-bit numbers.
double tableBytes(const std::vector<Layer>& layers, int n, bool wide = false);

// Like fillTables(), but it uses no closed forms and never stops early, so it fills every cell.
std::vector<FilledCell> traceTables(Weights weights, const std::vector<Layer>& layers);

}  // namespace few_ones::alphabetic
