#pragma once

// Huffman, "A method for the construction of minimum-redundancy codes" (1952), with the two queues
// of van Leeuwen (1976). See docs/algorithms.md, "Prefix codes".

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

struct Huffman {
  Plan plan;  // of Huffman's tree, which may break the limits
  // mergeCost[u] is the cost of the first u merges. No forest with u inner nodes costs less.
  std::vector<Cost> mergeCost;
};

// Huffman's algorithm with two queues. Ties go to leaves, which gives the lowest tree. O(n).
Huffman huffman(Weights ascending);

}  // namespace few_ones::prefix
