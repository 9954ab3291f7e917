#pragma once

// What the solvers do on a small input, for teaching. Costs are in the units of the weights.

#include <vector>

#include "core/alphabetic/program.hpp"
#include "core/build.hpp"

namespace few_ones {

constexpr int kMaxSymbolsForTables = 16;
constexpr int kMaxSymbolsForLevels = 40;

struct TableSteps {
  struct Step {
    alphabetic::Cell cell;
    double cost;
    double weight;  // of the symbols i..j
    double left;    // the costs of the two subtrees
    double right;
  };
  std::vector<alphabetic::Layer> layers;
  std::vector<Step> steps;
};

// Each cell of the alphabetic program, in the order in which it is filled. Throws InputError.
TableSteps tableSteps(const Request& request);

struct LevelSteps {
  struct Step {
    int nodes;
    int barred;  // the nodes that the limits keep from splitting
    int splits;
    double payment;  // the weight of the symbols that lie deeper
    double paid;     // with the levels above
  };
  std::vector<Step> steps;
  int states = 0;  // that the search kept; 0 where a shortcut gave the tree
};

// Each level of the prefix search's tree, the one that buildCode() gives. Throws InputError.
LevelSteps levelSteps(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
