#pragma once

// Explains how the alphabetic code of a small table is found: the tables of the recurrence are
// filled, and then the tree is traced back through them.

#include <string>
#include <vector>

#include "core/steps.hpp"

namespace few_ones {

struct AlphabeticStory {
  // An inner node of the tree. The symbols i..j lie below it, and those from `split` on lie under
  // its 1. That split is a best one for the node's cell. If several splits tie, it may differ from
  // the one that the cell stores.
  struct Fork {
    std::string word;  // the path from the root
    int layer;
    int i;
    int j;
    int split;
  };

  // How the solver found its tree. It first tries with no limit (kHuTucker), and then with only the
  // limit on ones (kOnesAlone). If that tree obeys all the limits, it does not fill these tables.
  enum class Route { kHuTucker, kOnesAlone, kTables };

  TableSteps tables;
  std::vector<Fork> wayBack;  // the inner nodes of the tree that buildCode() gives, level by level
  Route route = Route::kTables;
  // For each layer, how many of the symbols fit within its limits. A cell for more symbols has no
  // tree. Any other cell that has no step is one that the whole code cannot need.
  std::vector<int> room;
};

// Takes 2 to kMaxSymbolsForTables symbols. Throws InputError.
AlphabeticStory alphabeticStory(const Request& request);

}  // namespace few_ones
