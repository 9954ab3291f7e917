#pragma once

// The tree of a student's prefix code, with what the search for a move needs to know of each node.

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "core/codewords.hpp"
#include "core/limits.hpp"
#include "core/types.hpp"

namespace few_ones::practice {

struct Node {
  // The codewords at and below the node are those of order[from] to order[to − 1].
  int from;
  int to;
  // The path from the root to the node has this many bits, and this many ones.
  int depth = 0;
  int ones = 0;
  std::array<int, 2> children{};  // A missing child is 0, which is the index of the root.
  Cost weight = 0;
  // Of all paths from the node down to a leaf: the most bits, the most ones, and the highest cost
  // by the letter costs of the budget.
  int height = 0;
  int onesBelow = 0;
  std::int64_t spentBelow = 0;

  [[nodiscard]] bool isLeaf() const { return children[0] == 0 && children[1] == 0; }
  [[nodiscard]] bool isFork() const { return children[0] != 0 && children[1] != 0; }

  // Whether all its codewords keep the limits if the node hangs at a path with these bits and ones.
  [[nodiscard]] bool fitsAt(int pathBits, int pathOnes, const Limits& limits) const;
};

// Lists the nodes level by level, so that each node comes before its children. Requires a prefix
// code with a sorted `order`, and a weight for each codeword. Takes O(bits) time.
std::vector<Node> nodesOf(const Codewords& words, Weights weights, const Limits& limits);

std::string pathTo(const Node& node, const Codewords& words);

}  // namespace few_ones::practice
