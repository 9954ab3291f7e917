#pragma once

// Simple changes that improve a prefix code, to suggest to a student.

#include <cstdint>
#include <optional>
#include <string>

#include "core/build.hpp"

namespace few_ones::practice {

// `first` and `second` are the nodes that a Move names.
enum class MoveKind {
  kNone,
  kFlip,      // The two branches of `first` are swapped.
  kLift,      // `first` has only one child, and that child moves up into its place.
  kExchange,  // The subtree at `first` changes places with the lighter and higher one at `second`.
  // `first` moves to hang beside `second`, the sibling of its parent. Its own sibling moves up into
  // the parent's place. The leaves keep their order.
  kRotate,
};

struct Move {
  MoveKind kind = MoveKind::kNone;
  std::string first;  // A node is written as the path to it from the root.
  std::string second;
  double saving = 0;  // This is in the units of the weights. A flip changes no length, and saves 0.
};

struct Suggestion {
  Move move;
  Codewords words;            // These are the codewords after the move.
  std::optional<int> helped;  // A flip takes a 1 out of the codeword of this symbol.
};

// Suggests one move for a student's codewords, if a simple one helps:
// - If the first fault that faultsOf() lists is too many ones, the move is a flip that takes a 1
// out
//   of that codeword. No flip is suggested for an alphabetic code, because it would break the
//   order.
// - If there is no fault, the move lowers the total cost, and keeps the kind and all the limits.
//   No such move is suggested if the objective is the outcome cost.
// - For any other fault, and for a code that is larger than a task may be, there is no suggestion.
// A move never makes an allowed codeword forbidden, and never adds a 1 to a forbidden codeword.
// Requires codewords that are not empty, with a sorted `order`. Takes O(bits + n²) time.
std::optional<Suggestion> suggest(const Codewords& words, const Request& request);

// The two halves of suggest(). Both require a prefix code with a sorted `order`, and both return
// kNone if no move helps.

// Finds the flip for the first symbol whose codeword has too many ones.
Move flipToSaveOnes(const Codewords& words, std::int64_t maxOnes);

// Finds the move that lowers the total cost. Requires a code of the request's kind within its
// limits.
Move moveToSaveBits(const Codewords& words, const Request& request);

}  // namespace few_ones::practice
