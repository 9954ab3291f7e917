#pragma once

#include <vector>

#include "core/limits.hpp"

namespace few_ones::alphabetic {

// A layer is what is left of the limits at a node of the tree. The dynamic program has one table
// for each layer. If the only limit is D, the layers are the paper's w = D, D − 1, …, 0.
struct Layer {
  Limits limits;
  int capacity = 1;  // the most symbols that such a node can hold
  // The layers of the node's two children. Each is this layer or a later one, or −1 for a leaf.
  int zero = -1;
  int one = -1;

  [[nodiscard]] bool isLeaf() const { return zero < 0; }
  [[nodiscard]] bool isComb() const { return limits == Limits{1}; }
};

// The layers of trees with n leaves, starting with the root's layer. A layer is needed only by its
// parents, so filling the layers from the last to the first keeps few tables in memory at once.
std::vector<Layer> layersOf(const Limits& limits, int n);

// The same, but the list is empty if there would be more than `most` layers.
std::vector<Layer> layersOf(const Limits& limits, int n, int most);

}  // namespace few_ones::alphabetic
