#include "core/practice/exercise.hpp"

#include <cassert>
#include <cmath>
#include <numeric>

#include "core/decode.hpp"
#include "core/error.hpp"
#include "core/feasibility.hpp"
#include "core/game.hpp"
#include "core/lengths/check.hpp"
#include "core/scaling.hpp"
#include "core/word_list.hpp"

namespace few_ones::practice {
namespace {

void require(bool holds, const char* message, Failure failure = Failure::kInvalidInput) {
  if (!holds) throw InputError(failure, message);
}

void requireSymbols(std::int64_t count) {
  require(count >= 2, "An exercise needs two symbols or more.");
  require(count <= kMaxExerciseSymbols, "An exercise takes up to 1,024 symbols.",
          Failure::kTooLarge);
}

void validateTable(const Exercise& exercise) {
  const int n = static_cast<int>(exercise.weights.size());
  require(n <= kMaxTableSymbols, "A table of C(i,j,w) takes up to 12 symbols.", Failure::kTooLarge);
  require(exercise.maxOnes < kMaxTableSymbols,
          "A table of C(i,j,w) needs a limit of 1 to 11 ones.");
  require(!exercise.blanks.empty(), "The table has no blank cell.");
  for (const auto [i, j, w] : exercise.blanks) {
    require(1 <= i && i <= j && j <= n && 1 <= w && w <= exercise.maxOnes,
            "A blank lies outside the table. It needs 1 ≤ i ≤ j ≤ n and 1 ≤ w ≤ maxOnes.");
  }
}

void validateMessage(const Exercise& exercise) {
  requireSymbols(std::ssize(exercise.code.starts) - 1);
  const Codewords code = sorted(exercise.code);
  for (int at = 1; at < std::ssize(code.order); ++at) {
    require(!code[code.order[at]].starts_with(code[code.order[at - 1]]),
            "One codeword of the exercise starts another, so it is no prefix code.");
  }
  require(!decode(code, exercise.bits).empty(), "There are no bits to decode.");
}

Answer placeLengths(const Exercise& exercise) {
  lengths::Placement placement = lengths::check(exercise.lengths, exercise.maxOnes).exact;
  if (placement.shortfall) return {{}, placement.shortfall->length, {}};
  return {std::move(placement.words), {}, {}};
}

std::vector<double> bestDrops(const Exercise& exercise) {
  std::vector<double> drops;
  while (true) {
    const game::EggGame played = game::dropEggs(exercise.floors, exercise.maxOnes, drops);
    if (played.ending != game::Ending::kOpen) return drops;
    drops.push_back(static_cast<double>(played.standings.back().goodTo));
  }
}

}  // namespace

void validate(const Exercise& exercise) {
  if (exercise.type == Type::kDecode) return validateMessage(exercise);
  if (exercise.type == Type::kEggs) {
    require(exercise.floors >= 1, "The building needs a floor.");
    require(game::dropEggs(exercise.floors, exercise.maxOnes, {}).standings[0].needed <= 1000,
            "An exercise takes up to 1,000 drops.", Failure::kTooLarge);
    return;
  }
  if (exercise.type == Type::kLengths) {
    requireSymbols(std::ssize(exercise.lengths));
    for (const double length : exercise.lengths) {
      require(length != 0, "Each length of an exercise is a whole number from 1 up.");
      require(!std::isfinite(length) || length <= kMaxExerciseLength,
              "An exercise takes lengths up to 2,048.", Failure::kTooLarge);
    }
    placeLengths(exercise);
    return;
  }
  validateWeights(exercise.weights);
  requireSymbols(std::ssize(exercise.weights));
  requireRoom({exercise.maxOnes}, static_cast<int>(exercise.weights.size()));
  if (exercise.type == Type::kTable) validateTable(exercise);
}

Answer solve(const Exercise& exercise) {
  validate(exercise);
  Answer answer;
  switch (exercise.type) {
    case Type::kLengths:
      return placeLengths(exercise);
    case Type::kTable:
      for (const Cell cell : exercise.blanks) {
        answer.numbers.push_back(valueOf(cell, exercise.weights));
      }
      break;
    case Type::kDecode:
      for (const std::uint32_t symbol : decode(sorted(exercise.code), exercise.bits)) {
        answer.numbers.push_back(symbol);
      }
      break;
    case Type::kEggs:
      answer.numbers = bestDrops(exercise);
      break;
    default:
      answer.words = buildCode(requestOf(exercise)).codewords;
  }
  return answer;
}

Request requestOf(const Exercise& exercise) {
  const Kind kind = exercise.type == Type::kAlphabetic ? Kind::kAlphabetic : Kind::kPrefix;
  return {exercise.weights, kind, Method::kExact, {exercise.maxOnes}};
}

double valueOf(Cell cell, std::span<const double> weights) {
  assert(1 <= cell.i && cell.i <= cell.j && cell.j <= std::ssize(weights));
  if (cell.i == cell.j) return 0;
  if (cell.w < 1) return HUGE_VAL;
  const auto part = weights.subspan(cell.i - 1, cell.j - cell.i + 1);
  if (std::accumulate(part.begin(), part.end(), 0.0) == 0) return 0;
  return buildCode({part, Kind::kAlphabetic, Method::kExact, {cell.w}, Detail::kCosts}).cost;
}

Codewords sorted(Codewords words) {
  words.order.resize(words.starts.size() - 1);
  std::iota(words.order.begin(), words.order.end(), 0);
  sortWords(words);
  return words;
}

}  // namespace few_ones::practice
