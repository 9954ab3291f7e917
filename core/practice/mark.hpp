#pragma once

// Marks an Exercise, and gives the result as a list of numbers. New code should prefer assess() in
// assess.hpp, which gives the same facts by name.

#include <array>

#include "core/practice/exercise.hpp"
#include "core/practice/moves.hpp"

namespace few_ones::practice {

// Each comment lists the numbers in `Mark::facts`, in their order. findings.hpp explains them.
enum class Finding {
  kRight,        // for a best code: its cost, and the cost of Huffman's code
  kClash,        // a symbol, and another symbol whose codeword starts with the first one's
  kDisorder,     // a symbol whose codeword sorts after the next symbol's
  kTooManyOnes,  // a symbol, and the number of ones in its codeword
  kDearer,       // the cost, and how much more that is than the least cost
  kWrongLength,  // a symbol
  kStillFits,
  kEndsSooner,
  kCellTooLow,   // a blank
  kCellTooHigh,  // a blank
  kNoWeight,     // a blank
  kOneTooMany,   // a blank
  kWorseSplit,   // a blank, and the first symbol of the right part of the split
  kMisread,      // the first wrong place in the message, and the bit at which it starts
  kTooShort,     // the number of right symbols, and the number of bits that are left
  kTooLong,      // the number of right symbols
  kOutOfReach,   // the drop that lost the game, 1 if the egg broke, the floors then in doubt, the
                 // drops that they need (infinite if no egg is left), and the drops that were left
  kUnfinished,   // the floors that are still in doubt
};

struct Mark {
  Finding finding = Finding::kRight;
  std::array<double, 5> facts{};
  Move move = {};  // A move that helps can come with kTooManyOnes and with kDearer.
};

// Every answer that ties with the best one is right. Throws the same errors as validate(), and
// InputError for an answer of the wrong form.
Mark mark(const Exercise& exercise, const Answer& answer);

}  // namespace few_ones::practice
