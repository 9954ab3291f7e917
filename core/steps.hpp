#pragma once

// Records what the solvers do on a small input, for teaching. Costs are in the units of the
// weights.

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
    double weight;  // the total weight of the symbols i..j
    double left;    // the costs of the two subtrees
    double right;
  };
  std::vector<alphabetic::Layer> layers;
  std::vector<Step> steps;
};

// Lists the cells of the alphabetic dynamic program in the order in which they are filled. Throws
// InputError.
TableSteps tableSteps(const Request& request);

struct LevelSteps {
  struct Step {
    int nodes;
    int barred;  // how many of the nodes the limits forbid to split
    int splits;
    double payment;  // what the level adds to the cost: the weight of the deeper symbols
    double paid;     // the sum of the payments down to this level
  };
  std::vector<Step> steps;
  int states = 0;  // how many states the search kept, or 0 if no search was needed
};

// Describes each level of the prefix code that buildCode() gives. Throws InputError.
LevelSteps levelSteps(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
