#pragma once

// Simple changes that make a prefix code better, to suggest to a student.

#include <cstdint>
#include <string>

#include "core/build.hpp"

namespace few_ones::practice {

enum class MoveKind {
  kNone,
  kFlip,      // swap the two children of `first`
  kLift,      // `first` has one child, which takes its place
  kExchange,  // the subtrees at `first` and at `second`, which is lighter and higher, change places
  kRotate,    // `first` joins its uncle in place of its brother, which moves up; the order is kept
};

struct Move {
  MoveKind kind = MoveKind::kNone;
  std::string first;  // the paths to nodes
  std::string second;
  double saving = 0;  // in the units of the weights; a flip saves only ones
};

// Both require a prefix code, sorted in `order`.

// The flip that does most for the sum of the ones above the limit, if any lessens it. O(bits).
Move flipToSaveOnes(const Codewords& words, std::int64_t maxOnes);

// A move that lowers the cost and keeps the request's kind and its limit on ones, if there is one.
// Requires a code that meets them. O(bits + n²).
Move moveToSaveBits(const Codewords& words, const Request& request);

}  // namespace few_ones::practice
