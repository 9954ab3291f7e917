#pragma once

// The ⟨n,*,D⟩ search game: find a number from 1 to n by asking "is it greater than j?", with at
// most D answers No. An answer is written as a bit, 0 for Yes and 1 for No.

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/build.hpp"

namespace few_ones::game {

constexpr std::int64_t kMaxNumbers = 1'000'000'000'000'000;

struct Position {
  std::string answers;  // that lead here
  std::int64_t low;     // the numbers that are still possible
  std::int64_t high;
  std::int64_t nosLeft;
  std::int64_t questions;  // the fewest that always suffice from here
  std::int64_t threshold;  // the j to ask about, unless low = high
};

// Requires n ≥ 1 and maxOnes ≥ 0. Throws InputError. O(log² n), like after().
Position start(std::int64_t n, std::int64_t maxOnes);

// Throws kInvalidInput if the number is already found, or the answer is no bit. Moving the
// position in spares a copy of its answers.
Position after(Position position, char answer);

// The positions below one, nearest first, until the tree has so many tips or is whole.
std::vector<Position> strategy(const Position& top, int tips);

// The best strategy on average, as each number's answers. An alphabetic request asks "greater
// than j?", and a prefix one "is it one of these?". Throws InputError.
Code averageStrategy(const Request& request, const KeepGoing& keepGoing = neverStop);

// The same game with the roles changed: a player drops eggs, to find the lowest floor that breaks
// one. That is a number from 1 to floors + 1, which stands for none, and a broken egg is a No.
struct Standing {
  std::int64_t floor;  // of the drop that led here, or 0 at the start
  bool broke;
  std::int64_t low;  // the numbers that are still possible: floors low to high − 1 are in doubt
  std::int64_t high;
  std::int64_t eggs;
  std::int64_t needed;    // the fewest drops that always suffice from here, or kNoLimit
  std::int64_t goodFrom;  // the floors from which a drop lessens `needed`, while the game is open
  std::int64_t goodTo;
};

enum class Ending {
  kOpen,
  kWon,   // found within the drops that were needed at the start
  kLate,  // found, with more
  kLost,  // the last egg broke while a floor was in doubt
};

struct EggGame {
  std::vector<Standing> standings;  // at the start, and after each drop until the game ends
  Ending ending = Ending::kOpen;
  std::optional<int> slip;  // the first drop, from 1, after which a win was out of reach
};

// Plays the drops against an opponent who gives the answer that leaves more drops needed. On a tie
// the egg survives: stored games rely on that. A drop from a floor that is not in doubt counts, and
// gets the known answer. Requires floors ≥ 0 and eggs ≥ 0. Throws InputError. O(drops × log²
// floors).
EggGame dropEggs(std::int64_t floors, std::int64_t eggs, std::span<const double> drops);

}  // namespace few_ones::game
