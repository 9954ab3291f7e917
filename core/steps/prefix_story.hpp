#pragma once

// How a small prefix code comes about, in three chapters: Huffman's merges, the attempt to place
// his lengths within the limits, and the choice on each level. Costs are in the weights' units.

#include <string>
#include <vector>

#include "core/build.hpp"

namespace few_ones {

struct PrefixStory {
  // Symbols are the trees 0 to n − 1, and merge m makes the tree n + m.
  struct Merge {
    int lighter;
    int heavier;
    double weight;
  };

  struct Node {
    std::string word;
    int symbol;   // −1 where the node is no leaf
    bool barred;  // the limits keep it from splitting
  };
  using Nodes = std::vector<Node>;  // level by level, each from left to right

  // The best code that keeps the levels above and splits so many nodes on this one.
  struct Choice {
    int depth;
    int splits;
    double total;  // infinite, with no tree, where the other symbols would find no room
    Nodes tree;
  };

  // How the solver came by its tree. Only the last takes a search.
  enum class Route { kHuffman, kEqualWeights, kComb, kSearch };

  std::vector<Merge> merges;
  std::vector<int> lengths;  // Huffman's, by symbol
  double unlimitedCost = 0;

  // Huffman's lengths placed down to the level where too few nodes may split, which has no leaves
  // yet and would need `wanted` splits. Empty where they all find a place.
  Nodes attempt;
  int wanted = 0;
  // Whether a failed attempt proves that no code has those lengths. It does not where a 0 is the
  // dearer letter and the ones are bounded too.
  bool conclusive = true;

  Route route = Route::kHuffman;
  std::vector<Choice> choices;  // on each level of `tree`, unless Huffman's lengths fit
  Nodes tree;                   // the one that buildCode() gives
  double cost = 0;
};

// For 2 to kMaxSymbolsForLevels symbols. Throws InputError, also if it is told to stop.
PrefixStory prefixStory(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
