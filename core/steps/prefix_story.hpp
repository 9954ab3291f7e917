#pragma once

// Explains how the prefix code of a small table is found, in three chapters: Huffman's merges, the
// attempt to place Huffman's lengths within the limits, and the search, which makes one choice on
// each level. Costs are in the units of the weights.

#include <optional>
#include <string>
#include <vector>

#include "core/build.hpp"

namespace few_ones {

struct PrefixStory {
  // One of Huffman's merges joins two trees. The symbols are the trees 0 to n − 1, and merge m
  // makes the tree n + m.
  struct Merge {
    int lighter;
    int heavier;
    double weight;
  };

  struct Node {
    std::string word;  // the path from the root
    int symbol;        // −1 if the node is not a leaf
    bool barred;       // whether the limits forbid the node to split
  };
  using Nodes = std::vector<Node>;  // level by level, and from left to right on each level

  // The best code that agrees with the optimal tree above level `depth`, and in which `splits`
  // nodes of that level split. If the remaining symbols would not fit, `total` and `extra` are
  // infinite and `tree` is empty.
  struct Choice {
    int depth;
    int splits;
    double total;
    Nodes tree;
    double extra = 0;  // how much more than the optimum it costs; exactly 0 for a tie
  };

  // How the solver found its tree. Only kSearch needs a search.
  enum class Route { kHuffman, kEqualWeights, kComb, kSearch };

  std::vector<Merge> merges;
  std::vector<int> lengths;  // the length of each symbol in Huffman's code
  double unlimitedCost = 0;  // the cost of Huffman's code

  // Huffman's lengths, placed down to the first level on which too few nodes may split. That level
  // has no leaves yet, and it would need `wanted` splits. The list is empty if all the lengths fit.
  Nodes attempt;
  int wanted = 0;
  // Whether the failed attempt proves that no code has Huffman's lengths. It proves nothing when a
  // 0 costs more than a 1 and the ones are limited too.
  bool conclusive = true;

  Route route = Route::kHuffman;
  std::vector<Choice> choices;  // for each level of `tree`, unless Huffman's lengths fit
  Nodes tree;                   // the tree that buildCode() gives
  double cost = 0;
  double extra = 0;  // how much more than Huffman's code it costs; exactly 0 for a tie
  // The cost of the paper's shortcut, if the table is a counterexample to Theorem 2 of arXiv
  // 2501.11129. That is so when only the ones are limited and the shortcut misses the optimum.
  std::optional<double> shortcutCost;
};

// Takes 2 to kMaxSymbolsForLevels symbols. Throws InputError, also if `keepGoing` stops it.
PrefixStory prefixStory(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
