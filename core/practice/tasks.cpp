#include "core/practice/tasks.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/decode.hpp"
#include "core/error.hpp"
#include "core/feasibility.hpp"
#include "core/game.hpp"
#include "core/lengths/check.hpp"
#include "core/practice/solutions.hpp"
#include "core/scaling.hpp"

namespace few_ones::practice {
namespace {

void require(bool holds, const char* message, Failure failure = Failure::kInvalidInput) {
  if (!holds) throw InputError(failure, message);
}

void requireSymbols(std::int64_t count) {
  require(count >= 2, "A task needs two symbols or more.");
  require(count <= kMaxExerciseSymbols, "A task takes up to 1,024 symbols.", Failure::kTooLarge);
}

void requireCodable(std::span<const double> weights, std::int64_t maxOnes) {
  validateWeights(weights);
  requireSymbols(std::ssize(weights));
  requireRoom({maxOnes}, static_cast<int>(weights.size()));
}

}  // namespace

AnyTask taskOf(const Exercise& exercise) {
  switch (exercise.type) {
    case Type::kLengths:
      return LengthsTask{exercise.lengths, exercise.maxOnes};
    case Type::kTable:
      return TableTask{exercise.weights, exercise.maxOnes, exercise.blanks};
    case Type::kDecode:
      return DecodeTask{exercise.code, exercise.bits};
    case Type::kEggs:
      return EggsTask{exercise.floors, exercise.maxOnes};
    case Type::kHuffman:
    case Type::kOnes:
    case Type::kAlphabetic:
      break;
  }
  return CodeTask{exercise.weights, requestOf(exercise).kind, exercise.maxOnes};
}

void requireValid(const CodeTask& task) { requireCodable(task.weights, task.maxOnes); }

void requireValid(const LengthsTask& task) {
  requireSymbols(std::ssize(task.lengths));
  for (const double length : task.lengths) {
    require(!std::isfinite(length) || length <= kMaxExerciseLength,
            "A task takes lengths up to 2,048.", Failure::kTooLarge);
    require(length != 0, "Each length of a task must be a whole number from 1 up.");
  }
  lengths::check(task.lengths, task.maxOnes);  // This names a length that is not a whole number.
}

void requireValid(const TableTask& task) {
  requireCodable(task.weights, task.maxOnes);
  const int n = static_cast<int>(task.weights.size());
  require(n <= kMaxTableSymbols, "A table of C(i,j,w) takes up to 12 symbols.", Failure::kTooLarge);
  require(task.maxOnes < kMaxTableSymbols, "A table of C(i,j,w) needs a limit of 1 to 11 ones.");
  require(!task.blanks.empty(), "The table has no blank cell.");
  for (const auto [i, j, w] : task.blanks) {
    require(1 <= i && i <= j && j <= n && 1 <= w && w <= task.maxOnes,
            "A blank lies outside the table. It needs 1 ≤ i ≤ j ≤ n and 1 ≤ w ≤ maxOnes.");
  }
}

void requireValid(const DecodeTask& task) {
  requireSymbols(std::ssize(task.code.starts) - 1);
  const Codewords code = sorted(task.code);
  for (int at = 1; at < std::ssize(code.order); ++at) {
    require(!code[code.order[at]].starts_with(code[code.order[at - 1]]),
            "One codeword of the task is the start of another, so they form no prefix code.");
  }
  require(!decode(code, task.bits).empty(), "There are no bits to decode.");
}

void requireValid(const EggsTask& task) {
  require(task.floors >= 1, "The building needs at least one floor.");
  require(game::dropEggs(task.floors, task.eggs, {}).standings[0].needed <= 1000,
          "A task takes up to 1,000 drops.", Failure::kTooLarge);
}

Code answerTo(const CodeTask& task) {
  requireValid(task);
  return buildCode(task.request());
}

LengthsAnswer answerTo(const LengthsTask& task) {
  requireValid(task);
  lengths::Placement placement = lengths::check(task.lengths, task.maxOnes).exact;
  if (placement.shortfall) return {{}, placement.shortfall->length};
  return {std::move(placement.words), {}};
}

std::vector<double> answerTo(const TableTask& task) {
  requireValid(task);
  std::vector<double> values;
  values.reserve(task.blanks.size());
  for (const Cell cell : task.blanks) values.push_back(valueOf(cell, task.weights));
  return values;
}

std::vector<std::uint32_t> answerTo(const DecodeTask& task) {
  requireValid(task);
  return decode(sorted(task.code), task.bits);
}

std::vector<double> answerTo(const EggsTask& task) { return solutionFrom(task, {}).drops; }

std::vector<GivenCell> givenCells(const TableTask& task) {
  requireValid(task);
  const int n = static_cast<int>(task.weights.size());
  std::vector<GivenCell> given;
  for (int w = 1; w <= task.maxOnes; ++w) {
    for (int i = 1; i < n; ++i) {
      for (int j = i + 1; j <= n; ++j) {
        const auto isHere = [&](Cell blank) {
          return blank.i == i && blank.j == j && blank.w == w;
        };
        if (std::any_of(task.blanks.begin(), task.blanks.end(), isHere)) continue;
        given.push_back({{i, j, w}, valueOf({i, j, w}, task.weights)});
      }
    }
  }
  return given;
}

}  // namespace few_ones::practice
