#pragma once

#include <optional>
#include <vector>

#include "core/alphabetic/program.hpp"

namespace few_ones::alphabetic {

// When fillSparse() gives up. Each choice includes the ones before it.
enum class GiveUp {
  kWhenFull,      // its memory has run out
  kWhenOnCourse,  // or it expects its memory to run out
  kWhenDense,     // or most cells bend, so that plain tables would be quicker
};

struct Sparse {
  std::optional<Tables> tables;  // empty if it gave up
  int symbolsThatFit = 0;        // if memory ran out, about how many of the first symbols would fit
};

// A quicker fillTables() that finds the same splits. It fills only the bands that a root can still
// use, and visits only the cells where a table bends or where its best split moves. The first layer
// is a root, and so is any layer that is no layer's child. The first layer must allow two ones.
// It takes O(n × layers) memory, and 13 bytes for each bend that is still needed, or 26 bytes with
// 128-bit numbers.
Sparse fillSparse(Weights weights, const std::vector<Layer>& layers, const KeepGoing& keepGoing,
                  double maxBytes, GiveUp giveUp, LetterCosts letters = {});

}  // namespace few_ones::alphabetic
