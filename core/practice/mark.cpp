#include "core/practice/mark.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/error.hpp"
#include "core/game.hpp"
#include "core/review.hpp"
#include "core/word_list.hpp"

namespace few_ones::practice {
namespace {

template <class... Facts>
Mark found(Finding finding, Facts... facts) {
  return {finding, {static_cast<double>(facts)...}};
}

void requireCount(std::int64_t given, std::int64_t wanted, const char* what) {
  if (given == wanted) return;
  std::string message = what;
  message += grouped(wanted);
  message += ", and the answer has ";
  message += grouped(std::max<std::int64_t>(given, 0));
  message += '.';
  throw InputError(Failure::kInvalidInput, message);
}

Codewords checkedWords(const Answer& answer, std::int64_t wanted) {
  const Codewords& words = answer.words;
  requireCount(std::ssize(words.starts) - 1, wanted, "The number of codewords must be ");
  for (const int length : lengthsOf(words)) {
    if (length > kMaxExerciseLength) {
      throw InputError(Failure::kTooLarge, "An answer takes codewords of up to 2,048 bits.");
    }
    if (length == 0 || words.bits.find_first_not_of("01") != std::string::npos) {
      throw InputError(Failure::kInvalidInput, "Each codeword must be a row of 0s and 1s.");
    }
  }
  return sorted(words);
}

// kRight where the words break no rule, whatever they cost.
Mark markRules(const Codewords& words, const Request& request) {
  const std::vector<WordFault> faults = faultsOf(words, request.kind, request.limits);
  if (faults.empty()) return {};
  const auto [rule, symbol, other] = faults[0];
  if (rule == WordFault::kClash) return found(Finding::kClash, symbol, other);
  if (rule == WordFault::kDisorder) return found(Finding::kDisorder, symbol);
  Mark mark = found(Finding::kTooManyOnes, symbol, onesIn(words[symbol]));
  if (request.kind == Kind::kPrefix) mark.move = flipToSaveOnes(words, request.limits.maxOnes);
  return mark;
}

Mark markCode(const Exercise& exercise, const Answer& answer) {
  const Codewords words = checkedWords(answer, std::ssize(exercise.weights));
  const Request request = requestOf(exercise);
  Mark mark = markRules(words, request);
  if (mark.finding != Finding::kRight) return mark;
  const Review price = review(request, words);
  if (price.excess <= 0) {
    const Request unlimited{exercise.weights, Kind::kPrefix, Method::kExact, {}};
    return found(Finding::kRight, price.cost, buildCode(unlimited).cost);
  }
  mark = found(Finding::kDearer, price.cost, price.cost * price.excess / (1 + price.excess));
  mark.move = moveToSaveBits(words, request);
  return mark;
}

Mark markLengths(const Exercise& exercise, const Answer& answer) {
  const Answer key = solve(exercise);
  if (answer.length) {
    if (answer.length == key.length) return {};
    return found(key.length && key.length < answer.length ? Finding::kEndsSooner
                                                          : Finding::kStillFits);
  }
  const Codewords words = checkedWords(answer, std::ssize(exercise.lengths));
  for (int i = 0; i < std::ssize(exercise.lengths); ++i) {
    if (static_cast<double>(words[i].size()) != exercise.lengths[i]) {
      return found(Finding::kWrongLength, i);
    }
  }
  return markRules(words, requestOf(exercise));
}

// Sums of decimals differ in their last digits with the order of adding.
bool agree(double a, double b) { return std::abs(a - b) <= std::min(1e-12 * b, 0.5); }

// Names the usual slips with the recurrence, and never the size of the gap, which tells the value.
Mark explainCell(std::span<const double> weights, Cell cell, int blank, double given, double best) {
  const auto [i, j, w] = cell;
  const double weight = std::accumulate(weights.begin() + i - 1, weights.begin() + j, 0.0);
  if (i < j && agree(given, best - weight)) return found(Finding::kNoWeight, blank);
  for (int k = i + 1; k <= j; ++k) {
    const double withLeft = weight + valueOf({i, k - 1, w}, weights);
    if (given > best && agree(given, withLeft + valueOf({k, j, w - 1}, weights))) {
      return found(Finding::kWorseSplit, blank, k - 1);
    }
    if (given < best && agree(given, withLeft + valueOf({k, j, w}, weights))) {
      return found(Finding::kOneTooMany, blank);
    }
  }
  return found(given < best ? Finding::kCellTooLow : Finding::kCellTooHigh, blank);
}

Mark markTable(const Exercise& exercise, const Answer& answer) {
  const Answer key = solve(exercise);
  requireCount(std::ssize(answer.numbers), std::ssize(key.numbers), "The number of cells must be ");
  for (int at = 0; at < std::ssize(key.numbers); ++at) {
    if (agree(answer.numbers[at], key.numbers[at])) continue;
    return explainCell(exercise.weights, exercise.blanks[at], at, answer.numbers[at],
                       key.numbers[at]);
  }
  return {};
}

Mark markMessage(const Exercise& exercise, const Answer& answer) {
  const Answer key = solve(exercise);
  int at = 0;
  std::int64_t bit = 0;
  for (; at < std::ssize(key.numbers); ++at) {
    if (at == std::ssize(answer.numbers)) {
      return found(Finding::kTooShort, at, std::ssize(exercise.bits) - bit);
    }
    if (answer.numbers[at] != key.numbers[at]) return found(Finding::kMisread, at, bit);
    bit += std::ssize(exercise.code[static_cast<int>(key.numbers[at])]);
  }
  return at == std::ssize(answer.numbers) ? Mark{} : found(Finding::kTooLong, at);
}

Mark markDrops(const Exercise& exercise, const Answer& answer) {
  const auto [standings, ending, slip] =
      game::dropEggs(exercise.floors, exercise.maxOnes, answer.numbers);
  if (slip) {
    const game::Standing& after = standings[*slip];
    const double needed = after.needed == kNoLimit ? HUGE_VAL : static_cast<double>(after.needed);
    return found(Finding::kOutOfReach, *slip - 1, after.broke, after.high - after.low, needed,
                 standings[0].needed - *slip);
  }
  if (ending == game::Ending::kOpen) {
    return found(Finding::kUnfinished, standings.back().high - standings.back().low);
  }
  if (standings.size() > answer.numbers.size()) return {};
  throw InputError(Failure::kInvalidInput, "The drops go on after the floor has been found.");
}

}  // namespace

Mark mark(const Exercise& exercise, const Answer& answer) {
  validate(exercise);
  switch (exercise.type) {
    case Type::kLengths:
      return markLengths(exercise, answer);
    case Type::kTable:
      return markTable(exercise, answer);
    case Type::kDecode:
      return markMessage(exercise, answer);
    case Type::kEggs:
      return markDrops(exercise, answer);
    default:
      return markCode(exercise, answer);
  }
}

}  // namespace few_ones::practice
