#pragma once

// What marking can find in an answer. Each finding is a record with the facts that a sentence about
// it needs. Symbols, blanks, drops, bits and places in a message are counted from 0.

#include <cstdint>
#include <optional>
#include <variant>

namespace few_ones::practice::finding {

// The answer is right. There is one such finding for each type of answer.

struct BestCode {
  double cost;
  double huffmanCost;  // Huffman's code has no limit, and need not keep the symbols in order.
  bool huffmanCostsLess;
};
struct LengthsMet {};
struct ShortfallFound {
  int length;
};
struct CellsRight {};
struct MessageRight {};
struct FloorFound {
  std::int64_t drops;
};

// The codewords are wrong.

// The codeword of `symbol` is a prefix of the codeword of `other`, or equals it.
struct Clash {
  int symbol;
  int other;
};
// The codeword of `symbol` sorts after the codeword of the next symbol.
struct Disorder {
  int symbol;
};
struct TooManyOnes {
  int symbol;
  std::int64_t ones;
  std::int64_t limit;
};
// The code breaks no rule, but a best code costs `extraCost` less.
struct CostsMore {
  double cost;
  double extraCost;
};
struct WrongLength {
  int symbol;
  int wanted;
};

// The claim that no code exists is wrong, or it names the wrong length.

// The codewords of this length or less can all be placed.
struct StillFits {
  int length;
};
// They cannot all be placed, but the same is true of a smaller length.
struct EndsSooner {
  int length;
};

// A cell is wrong. Each finding is about the first wrong blank. None holds the size of the error,
// because that would give the value away.

struct CellTooLow {
  int blank;
};
struct CellTooHigh {
  int blank;
};
// The value is too low by exactly the weight of the cell's symbols.
struct WeightMissing {
  int blank;
};
// The value is too low, and comes from reading the right part of a split at w in place of w − 1.
struct OneTooMany {
  int blank;
};
// The value is the cost of a split that is not the best. Its right part starts at `symbol`.
struct WorseSplit {
  int blank;
  int symbol;
};

// The message is wrong. In each finding, its first `rightSymbols` symbols are right.

// The codeword of the next symbol does not match the bits from `bit` on.
struct Misread {
  int rightSymbols;
  std::int64_t bit;
};
struct MessageTooShort {
  int rightSymbols;
  std::int64_t bitsLeft;
};
struct MessageTooLong {
  int rightSymbols;
};

// The game is not won.

// After this drop, the game could no longer be finished within the fewest drops.
struct OutOfReach {
  int drop;
  std::int64_t floor;
  bool broke;
  std::int64_t floorsInDoubt;
  std::optional<std::int64_t> dropsNeeded;  // This is empty if no egg is left.
  std::int64_t dropsLeft;                   // The best plan would have this many drops left.
};
struct Unfinished {
  std::int64_t floorsInDoubt;
};

using Any = std::variant<BestCode, LengthsMet, ShortfallFound, CellsRight, MessageRight, FloorFound,
                         Clash, Disorder, TooManyOnes, CostsMore, WrongLength, StillFits,
                         EndsSooner, CellTooLow, CellTooHigh, WeightMissing, OneTooMany, WorseSplit,
                         Misread, MessageTooShort, MessageTooLong, OutOfReach, Unfinished>;

}  // namespace few_ones::practice::finding
