#pragma once

#include <optional>
#include <vector>

#include "core/alphabetic/program.hpp"

namespace few_ones::alphabetic {

// When fillSparse() gives up. Each choice adds to the one before it.
enum class GiveUp {
  kWhenFull,      // its memory has run out
  kWhenOnCourse,  // or it is on course to run out
  kWhenDense,     // or most cells bend, so that plain tables would be quicker
};

struct Sparse {
  std::optional<Tables> tables;  // unless it gave up
  int symbolsThatFit = 0;        // if it ran out of memory, about how many of the first would not
};

// A quicker fillTables(), with the same splits. It fills only the bands that a root can still use,
// and visits only the cells where a table bends or its best split moves. A root is the first layer,
// or any other that is no layer's child; the first must allow two ones.
// O(n × layers) memory, and 16 bytes for each bend that is still needed.
Sparse fillSparse(Weights weights, const std::vector<Layer>& layers, const KeepGoing& keepGoing,
                  double maxBytes, GiveUp giveUp);

}  // namespace few_ones::alphabetic
