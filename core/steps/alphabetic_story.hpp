#pragma once

// How a small alphabetic code comes about: the recurrence's tables, and the way back through them.

#include <string>
#include <vector>

#include "core/steps.hpp"

namespace few_ones {

struct AlphabeticStory {
  // A node of the tree with the symbols i..j below it, of which those from `split` on go right.
  // That split is a best one of its cell, though among equals it need not be the cell's own.
  struct Fork {
    std::string word;
    int layer;
    int i;
    int j;
    int split;
  };

  // The solver first tries with no limit, and then with only the bound on ones. It keeps a tree
  // that happens to be within all the limits, and then does not fill these tables.
  enum class Route { kHuTucker, kOnesAlone, kTables };

  TableSteps tables;
  std::vector<Fork> wayBack;  // of the tree that buildCode() gives, level by level
  Route route = Route::kTables;
};

// For 2 to kMaxSymbolsForTables symbols. Throws InputError.
AlphabeticStory alphabeticStory(const Request& request);

}  // namespace few_ones
