#include "core/practice/assess.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/error.hpp"
#include "core/game.hpp"
#include "core/review.hpp"
#include "core/word_list.hpp"

namespace few_ones::practice {
namespace {

Assessment rightAnswer(const finding::Any& found) { return {true, found, {}}; }

Assessment wrongAnswer(const finding::Any& found, std::optional<Suggestion> suggestion = {}) {
  return {false, found, std::move(suggestion)};
}

void requireCount(const std::string& items, std::int64_t given, std::int64_t wanted) {
  if (given == wanted) return;
  throw InputError(Failure::kInvalidInput, "The number of " + items + " must be " +
                                               grouped(wanted) + ", and the answer has " +
                                               grouped(std::max<std::int64_t>(given, 0)) + ".");
}

Codewords checkedWords(const Codewords& words, std::int64_t wanted) {
  requireCount("codewords", std::ssize(words.starts) - 1, wanted);
  const bool onlyBits = words.bits.find_first_not_of("01") == std::string::npos;
  for (const int length : lengthsOf(words)) {
    if (length > kMaxExerciseLength) {
      throw InputError(Failure::kTooLarge, "An answer takes codewords of up to 2,048 bits.");
    }
    if (length == 0 || !onlyBits) {
      throw InputError(Failure::kInvalidInput, "Each codeword must be a string of 0s and 1s.");
    }
  }
  return sorted(words);
}

// Returns the first rule that the codewords break, if they break any.
std::optional<finding::Any> firstFault(const Codewords& words, Kind kind, std::int64_t maxOnes) {
  const std::vector<WordFault> faults = faultsOf(words, kind, {maxOnes});
  if (faults.empty()) return std::nullopt;
  const auto [rule, symbol, other] = faults[0];
  if (rule == WordFault::kClash) return finding::Clash{symbol, other};
  if (rule == WordFault::kDisorder) return finding::Disorder{symbol};
  return finding::TooManyOnes{symbol, onesIn(words[symbol]), maxOnes};
}

// Sums of decimals differ in their last digits, depending on the order in which they are added.
bool agree(double given, double value) {
  return std::abs(given - value) <= std::min(1e-12 * value, 0.5);
}

// Looks for one of the usual mistakes with the recurrence that would give this wrong value.
finding::Any explainCell(const TableTask& task, int blank, double given, double best) {
  const std::span<const double> weights = task.weights;
  const auto [i, j, w] = task.blanks[blank];
  const double weight = std::accumulate(weights.begin() + i - 1, weights.begin() + j, 0.0);
  if (i < j && agree(given, best - weight)) return finding::WeightMissing{blank};
  for (int k = i + 1; k <= j; ++k) {
    const double withLeft = weight + valueOf({i, k - 1, w}, weights);
    if (given > best && agree(given, withLeft + valueOf({k, j, w - 1}, weights))) {
      return finding::WorseSplit{blank, k - 1};
    }
    if (given < best && agree(given, withLeft + valueOf({k, j, w}, weights))) {
      return finding::OneTooMany{blank};
    }
  }
  if (given < best) return finding::CellTooLow{blank};
  return finding::CellTooHigh{blank};
}

}  // namespace

Assessment assess(const CodeTask& task, const Codewords& answer) {
  requireValid(task);
  const Codewords words = checkedWords(answer, std::ssize(task.weights));
  const Request request = task.request();
  if (const auto fault = firstFault(words, task.kind, task.maxOnes)) {
    return wrongAnswer(*fault, suggest(words, request));
  }
  const Review found = review(request, words);
  if (found.excess > 0) {
    return wrongAnswer(finding::CostsMore{found.cost, found.gap.extra}, suggest(words, request));
  }
  const Review unlimited = review({task.weights, Kind::kPrefix, Method::kExact, {}}, words);
  return rightAnswer(finding::BestCode{found.cost, unlimited.best.cost, unlimited.excess > 0});
}

Assessment assess(const LengthsTask& task, const LengthsAnswer& answer) {
  const std::optional<int> shortfall = answerTo(task).shortfall;
  if (answer.shortfall) {
    const int length = *answer.shortfall;
    if (!shortfall || length < *shortfall) return wrongAnswer(finding::StillFits{length});
    if (length > *shortfall) return wrongAnswer(finding::EndsSooner{length});
    return rightAnswer(finding::ShortfallFound{length});
  }
  const Codewords words = checkedWords(answer.words, std::ssize(task.lengths));
  for (int symbol = 0; symbol < std::ssize(task.lengths); ++symbol) {
    const int wanted = static_cast<int>(task.lengths[symbol]);
    if (std::ssize(words[symbol]) != wanted) {
      return wrongAnswer(finding::WrongLength{symbol, wanted});
    }
  }
  const auto fault = firstFault(words, Kind::kPrefix, task.maxOnes);
  if (!fault) return rightAnswer(finding::LengthsMet{});
  // If no code has these lengths, no move leads to a right answer, so none is suggested.
  if (shortfall) return wrongAnswer(*fault);
  return wrongAnswer(*fault, suggest(words, {{}, Kind::kPrefix, Method::kExact, {task.maxOnes}}));
}

Assessment assess(const TableTask& task, std::span<const double> cells) {
  const std::vector<double> values = answerTo(task);
  requireCount("cells", std::ssize(cells), std::ssize(values));
  for (int blank = 0; blank < std::ssize(values); ++blank) {
    if (agree(cells[blank], values[blank])) continue;
    return wrongAnswer(explainCell(task, blank, cells[blank], values[blank]));
  }
  return rightAnswer(finding::CellsRight{});
}

Assessment assess(const DecodeTask& task, std::span<const double> message) {
  const std::vector<std::uint32_t> symbols = answerTo(task);
  int at = 0;
  std::int64_t bit = 0;
  for (; at < std::ssize(symbols); ++at) {
    if (at == std::ssize(message)) {
      return wrongAnswer(finding::MessageTooShort{at, std::ssize(task.bits) - bit});
    }
    if (message[at] != symbols[at]) return wrongAnswer(finding::Misread{at, bit});
    bit += std::ssize(task.code[static_cast<int>(symbols[at])]);
  }
  if (at < std::ssize(message)) return wrongAnswer(finding::MessageTooLong{at});
  return rightAnswer(finding::MessageRight{});
}

Assessment assess(const EggsTask& task, std::span<const double> drops) {
  requireValid(task);
  const game::EggGame played = game::dropEggs(task.floors, task.eggs, drops);
  if (played.slip) {
    const int made = *played.slip;
    const game::Standing& after = played.standings[made];
    const auto needed = after.needed == kNoLimit ? std::nullopt : std::optional(after.needed);
    return wrongAnswer(finding::OutOfReach{made - 1, after.floor, after.broke,
                                           after.high - after.low, needed,
                                           played.standings[0].needed - made});
  }
  const game::Standing& last = played.standings.back();
  if (played.ending == game::Ending::kOpen) {
    return wrongAnswer(finding::Unfinished{last.high - last.low});
  }
  if (played.standings.size() <= drops.size()) {
    throw InputError(Failure::kInvalidInput, "The drops go on after the floor has been found.");
  }
  return rightAnswer(finding::FloorFound{std::ssize(drops)});
}

}  // namespace few_ones::practice
