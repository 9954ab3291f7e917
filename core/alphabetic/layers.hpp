#pragma once

#include <vector>

#include "core/limits.hpp"

namespace few_ones::alphabetic {

// What is left of the limits at some nodes of the tree. The dynamic program has a table for each.
// With only a bound on ones, these are the paper's w = D, D − 1, …, 0.
struct Layer {
  Limits limits;
  int capacity = 1;  // the most symbols that such a node can hold
  int zero = -1;     // the layers of its children: this one or later ones, or −1 for a leaf
  int one = -1;

  [[nodiscard]] bool isLeaf() const { return zero < 0; }
  [[nodiscard]] bool isComb() const { return limits == Limits{1}; }
};

// The layers of trees with n leaves, the root's first. A layer is needed only by those one letter
// above it, so working from the last to the first keeps few tables alive.
std::vector<Layer> layersOf(const Limits& limits, int n);

// The same, or none if there are more than `most`.
std::vector<Layer> layersOf(const Limits& limits, int n, int most);

}  // namespace few_ones::alphabetic
