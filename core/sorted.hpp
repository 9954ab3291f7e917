#pragma once

#include <vector>

#include "core/types.hpp"

namespace few_ones {

struct Sorted {
  std::vector<Cost> weights;
  std::vector<int> symbols;  // the symbol that each weight belongs to
};

// Sorts the weights from the lightest to the heaviest in O(n) time. Of two equal weights, the
// earlier one counts as heavier. A long sort calls keepGoing(0) after each pass. It always
// finishes, because even a quick code needs the order.
Sorted lightestFirst(Weights weights, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
