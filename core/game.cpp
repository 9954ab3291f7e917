#include "core/game.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/binomials.hpp"
#include "core/error.hpp"
#include "core/scaling.hpp"

namespace few_ones::game {
namespace {

// Returns how many numbers the questions can tell apart with so many Nos, but at most `cap`.
std::int64_t reach(std::int64_t questions, std::int64_t nos, std::int64_t cap) {
  return static_cast<std::int64_t>(wordsWithin(questions, nos, Wide{cap}));
}

// The fewest questions that tell so many numbers apart, or kNoLimit.
std::int64_t fewestQuestions(std::int64_t size, std::int64_t nos) {
  if (size > 1 && nos == 0) return kNoLimit;
  std::int64_t questions = 0;
  for (std::int64_t enough = size - 1; questions < enough;) {
    const std::int64_t middle = (questions + enough) / 2;
    if (reach(middle, nos, size) == size) {
      enough = middle;
    } else {
      questions = middle + 1;
    }
  }
  return questions;
}

Position positionOf(std::string answers, std::int64_t low, std::int64_t high, std::int64_t nos) {
  const std::int64_t size = high - low + 1;
  const std::int64_t questions = fewestQuestions(size, nos);
  // A No leads to the lower numbers. Split as evenly as possible, while the remaining questions are
  // still enough for both parts.
  const std::int64_t lower = size == 1
                                 ? 1
                                 : std::clamp(size / 2, size - reach(questions - 1, nos, size),
                                              reach(questions - 1, nos - 1, size));
  return {std::move(answers), low, high, nos, questions, low + lower - 1};
}

void requireAskable(std::int64_t n, std::int64_t maxOnes) {
  if (maxOnes > 0 || n <= 1) return;
  throw InputError(Failure::kInfeasible,
                   "Any question may be answered “No”. Raise the limit to 1.");
}

Standing standingOf(std::int64_t floor, bool broke, std::int64_t low, std::int64_t high,
                    std::int64_t eggs) {
  const std::int64_t size = high - low + 1;
  Standing standing{floor, broke, low, high, eggs, fewestQuestions(size, eggs), 0, 0};
  if (size == 1 || eggs == 0) return standing;
  standing.goodFrom = high - reach(standing.needed - 1, eggs, size);
  standing.goodTo = low - 1 + reach(standing.needed - 1, eggs - 1, size);
  return standing;
}

Standing afterDrop(const Standing& now, std::int64_t floor) {
  const auto ifBroken = [&] {
    return standingOf(floor, true, now.low, std::min(floor, now.high), now.eggs - 1);
  };
  if (floor >= now.high) return ifBroken();
  const Standing survived =
      standingOf(floor, false, std::max(floor + 1, now.low), now.high, now.eggs);
  if (floor < now.low) return survived;
  const Standing broken = ifBroken();
  return broken.needed > survived.needed ? broken : survived;
}

void requirePlayable(std::int64_t floors, std::int64_t eggs, std::span<const double> drops) {
  if (floors >= kMaxNumbers) {
    throw InputError(Failure::kTooLarge, "There must be fewer than 10¹⁵ floors.");
  }
  if (floors > 0 && eggs == 0) {
    throw InputError(Failure::kInfeasible, "You need at least 1 egg to drop.");
  }
  for (int i = 0; i < std::ssize(drops); ++i) {
    const double floor = drops[i];
    if (floor >= 1 && floor <= static_cast<double>(floors) && floor == std::floor(floor)) continue;
    throw InputError(
        Failure::kInvalidInput,
        "Drop " + grouped(i + 1) + " is not from a floor between 1 and " + grouped(floors) + ".");
  }
}

}  // namespace

Position start(std::int64_t n, std::int64_t maxOnes) {
  assert(n >= 1 && maxOnes >= 0);
  if (n > kMaxNumbers) {
    throw InputError(Failure::kTooLarge,
                     "The game takes up to " + grouped(kMaxNumbers) + " numbers.");
  }
  requireAskable(n, maxOnes);
  return positionOf("", 1, n, maxOnes);
}

Position after(Position position, char answer) {
  std::string answers = std::move(position.answers);
  const auto& [taken, low, high, nos, questions, threshold] = position;
  if (answer != '0' && answer != '1') {
    throw InputError(Failure::kInvalidInput, "Answer " + grouped(std::ssize(answers) + 1) +
                                                 " is neither 0, for Yes, nor 1, for No.");
  }
  if (low == high) {
    throw InputError(Failure::kInvalidInput, "There are too many answers: the first " +
                                                 grouped(std::ssize(answers)) +
                                                 " already give the number.");
  }
  answers += answer;
  return answer == '1' ? positionOf(std::move(answers), low, threshold, nos - 1)
                       : positionOf(std::move(answers), threshold + 1, high, nos);
}

std::vector<Position> strategy(const Position& top, int tips) {
  std::vector<Position> positions{top};
  for (int at = 0; at < std::ssize(positions) && std::ssize(positions) < 2 * tips - 1; ++at) {
    if (positions[at].low == positions[at].high) continue;
    for (const char answer : {'0', '1'}) positions.push_back(after(positions[at], answer));
  }
  return positions;
}

Code averageStrategy(const Request& request, const KeepGoing& keepGoing) {
  validateWeights(request.weights);
  requireAskable(std::ssize(request.weights), request.limits.maxOnes);
  if (request.weights.size() == 1) {
    // A code spends a bit on a lone symbol, but a lone candidate takes no question.
    return {.codewords = {"", {0, 0}, {0}}, .optimal = true};
  }
  if (request.kind == Kind::kPrefix) return buildCode(request, keepGoing);

  // A code's 1 leads to later symbols and a No to lower numbers, so the list is coded backwards.
  const std::vector<double> reversed(request.weights.rbegin(), request.weights.rend());
  Code code = buildCode(
      {reversed, request.kind, request.method, request.limits, Detail::kAll, request.objective},
      keepGoing);
  Codewords words{{}, {0}, {}};
  words.bits.reserve(code.codewords.bits.size());
  for (int symbol = static_cast<int>(reversed.size()) - 1; symbol >= 0; --symbol) {
    words.bits += code.codewords[symbol];
    words.starts.push_back(words.bits.size());
    words.order.push_back(symbol);
  }
  code.codewords = std::move(words);
  return code;
}

EggGame dropEggs(std::int64_t floors, std::int64_t eggs, std::span<const double> drops) {
  assert(floors >= 0 && eggs >= 0);
  requirePlayable(floors, eggs, drops);
  Standing now = standingOf(0, false, 1, floors + 1, eggs);
  const std::int64_t best = now.needed;
  EggGame game;
  game.standings.push_back(now);
  for (int made = 1; made <= std::ssize(drops) && now.low < now.high && now.eggs > 0; ++made) {
    now = afterDrop(now, static_cast<std::int64_t>(drops[made - 1]));
    game.standings.push_back(now);
    if (!game.slip && made + now.needed > best) game.slip = made;
  }
  if (now.low == now.high) {
    game.ending = game.slip ? Ending::kLate : Ending::kWon;
  } else if (now.eggs == 0) {
    game.ending = Ending::kLost;
  }
  return game;
}

}  // namespace few_ones::game
