#pragma once

// The algorithm of Huffman, "A method for the construction of minimum-redundancy codes" (1952),
// with the two queues of van Leeuwen (1976).

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

struct Huffman {
  Plan plan;  // the plan of Huffman's tree, which may break the limits
  // mergeCost[u] is the cost of the first u merges. No forest with u inner nodes costs less.
  std::vector<Cost> mergeCost;
};

// In a tie, a leaf is merged before an inner node, which gives the lowest tree. O(n).
Huffman huffman(Weights ascending);

}  // namespace few_ones::prefix
