#pragma once

#include <array>

#include "core/practice/exercise.hpp"
#include "core/practice/moves.hpp"

namespace few_ones::practice {

// Each with the `facts` that go with it. Symbols, cells, drops and bits are counted from 0.
enum class Finding {
  kRight,        // of a best code: its cost, and that of the best prefix code with no limit
  kClash,        // a symbol, and one whose word its word starts
  kDisorder,     // a symbol whose word comes after the next one's
  kTooManyOnes,  // a symbol, and its ones
  kDearer,       // the cost, and how much too high it is
  kWrongLength,  // a symbol
  kStillFits,    // the lengths up to the one that was named have a code
  kEndsSooner,   // the nodes run out at a shorter length
  kCellTooLow,   // a blank; like the next four, the first that is wrong
  kCellTooHigh,
  kNoWeight,    // the weight of the symbols was not added
  kOneTooMany,  // the right part was given as many ones as the whole
  kWorseSplit,  // the blank, and the first symbol of the right part of a dearer split
  kMisread,     // the first wrong place in the message, and the bit at which it starts
  kTooShort,    // the symbols that are right, and the bits that are left
  kTooLong,     // the symbols that are right
  kOutOfReach,  // the first drop that lost, whether it broke, the floors then in doubt, the drops
                // that they need (infinite with no egg), and the drops that were left
  kUnfinished,  // the floors still in doubt
};

struct Mark {
  Finding finding = Finding::kRight;
  std::array<double, 5> facts{};
  Move move = {};  // one that helps, with kTooManyOnes or kDearer
};

// Marks by properties, so that every tie is right. Throws what validate() does, and InputError for
// an answer of the wrong form.
Mark mark(const Exercise& exercise, const Answer& answer);

}  // namespace few_ones::practice
