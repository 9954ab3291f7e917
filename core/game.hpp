#pragma once

// The ⟨n,*,D⟩ search game: find a number from 1 to n by asking "is it greater than j?", with at
// most D "No" answers. An answer is written as a bit, 0 for Yes and 1 for No.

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
  std::string answers;  // the answers so far
  std::int64_t low;     // the numbers from low to high are still possible
  std::int64_t high;
  std::int64_t nosLeft;
  std::int64_t questions;  // the fewest further questions that are always enough
  std::int64_t threshold;  // the j to ask about next, unless low = high
};

// Returns the position before the first question. Requires n ≥ 1 and maxOnes ≥ 0. Throws
// InputError. O(log² n).
Position start(std::int64_t n, std::int64_t maxOnes);

// Returns the position after one more answer. Throws kInvalidInput if the number is already found,
// or if the answer is neither '0' nor '1'. Pass the position with std::move to avoid copying its
// answers. O(log² n).
Position after(Position position, char answer);

// Returns `top` and the positions that can follow it, the nearest first. It stops when they form a
// tree with `tips` leaves, or when the strategy is complete.
std::vector<Position> strategy(const Position& top, int tips);

// Returns the strategy with the fewest questions on average. Each number's codeword is the list of
// answers that leads to it. An alphabetic request asks "is it greater than j?", and a prefix
// request asks "is it one of these?". Throws InputError.
Code averageStrategy(const Request& request, const KeepGoing& keepGoing = neverStop);

// The same game can be played with eggs. The player drops them to find the lowest floor from which
// an egg breaks, and a broken egg is a No. The answer is a number from 1 to floors + 1, where
// floors + 1 means that no floor breaks an egg. A Standing is what is known after a drop.
struct Standing {
  std::int64_t floor;  // the floor of the last drop, or 0 at the start
  bool broke;
  // The answers from low to high are still possible, so the floors from low to high − 1 are
  // unknown.
  std::int64_t low;
  std::int64_t high;
  std::int64_t eggs;
  std::int64_t needed;  // the fewest further drops that are always enough, or kNoLimit
  // While the game is open, a drop from one of these floors lowers `needed`, whatever the egg does.
  std::int64_t goodFrom;
  std::int64_t goodTo;
};

enum class Ending {
  kOpen,
  kWon,   // the floor was found with no more drops than `needed` was at the start
  kLate,  // the floor was found, but with more drops
  kLost,  // the last egg broke while a floor was still unknown
};

struct EggGame {
  std::vector<Standing> standings;  // at the start, and after each drop until the game ends
  Ending ending = Ending::kOpen;
  std::optional<int> slip;  // the first drop, counted from 1, that made a win impossible
};

// Plays the drops against an opponent, who gives whichever answer leaves more drops needed. On a
// tie the egg survives, and stored games rely on that rule. A drop from a floor that is already
// known still counts, and gets the known answer. Requires floors ≥ 0 and eggs ≥ 0. Throws
// InputError. O(drops × log² floors).
EggGame dropEggs(std::int64_t floors, std::int64_t eggs, std::span<const double> drops);

}  // namespace few_ones::game
