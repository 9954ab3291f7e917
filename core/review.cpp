#include "core/review.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <vector>

#include "core/error.hpp"
#include "core/figures.hpp"
#include "core/scaling.hpp"
#include "core/word_list.hpp"

namespace few_ones {
namespace {

// Pairs each codeword with the longest codeword that is a prefix of it. In sorted order, a codeword
// that is a prefix of any other is also a prefix of the next one, so no clash is missed.
void addClashes(const Codewords& words, std::vector<WordFault>& faults) {
  std::vector<std::uint32_t> starts;  // the prefixes of the latest codeword, shortest first
  for (const int symbol : words.order) {
    const auto latest = [&] { return static_cast<int>(starts.back()); };
    while (!starts.empty() && !words[symbol].starts_with(words[latest()])) starts.pop_back();
    if (!starts.empty()) faults.push_back({WordFault::kClash, latest(), symbol});
    if (!words[symbol].empty()) starts.push_back(symbol);
  }
}

void noteFirst(const WordFault& fault, Review& result) {
  if (fault.rule == WordFault::kClash) {
    if (!result.clash) result.clash = {fault.symbol, fault.other};
    return;
  }
  const std::array firsts{&result.disorder, &result.tooManyOnes, &result.tooLong,
                          &result.overBudget};
  std::optional<int>& first = *firsts.at(fault.rule - WordFault::kDisorder);
  if (!first) first = fault.symbol;
}

Cost priceOf(std::string_view word, LetterCosts letters) {
  const Cost moreForOnes = letters.one - letters.zero;
  return letters.zero * std::ssize(word) + (moreForOnes == 0 ? 0 : moreForOnes * onesIn(word));
}

// Returns Σ weight × price, in the scaled weights.
Wide scaledTotal(const Scaled& scaled, const Codewords& words, LetterCosts letters = {}) {
  Wide total = 0;
  for (int i = 0; i < std::ssize(scaled.values); ++i) {
    total += Wide{scaled.values[i]} * priceOf(words[i], letters);
  }
  return total;
}

// Returns Σ weight × (the price in `one` − the price in `other`). `other` may be missing.
double totalDifference(std::span<const double> weights, const Scaled& scaled, LetterCosts letters,
                       const Codewords& one, const Codewords* other = nullptr) {
  const Wide first = scaledTotal(scaled, one, letters);
  const Wide second = other != nullptr ? scaledTotal(scaled, *other, letters) : 0;
  if (other != nullptr && scaled.ties(first, second)) return 0;
  if (!scaled.rounded) {
    return first < second ? -scaled.unscale(second - first) : scaled.unscale(first - second);
  }
  long double sum = 0;
  for (int i = 0; i < std::ssize(weights); ++i) {
    const Cost price =
        priceOf(one[i], letters) - (other != nullptr ? priceOf((*other)[i], letters) : 0);
    sum += static_cast<long double>(weights[i]) * static_cast<long double>(price);
  }
  return static_cast<double>(sum);
}

Gap gapBetween(const Request& request, const Scaled& scaled, const Codewords& own,
               const Codewords& best) {
  const auto measured = [&](Gap::Measure measure, LetterCosts letters) {
    return Gap{measure, totalDifference(request.weights, scaled, letters, own),
               totalDifference(request.weights, scaled, letters, best),
               totalDifference(request.weights, scaled, letters, own, &best)};
  };
  const Objective& objective = request.objective;
  if (objective.minimize == Minimize::kOutcomeCost) {
    return measured(Gap::kOutcomeCost, objective.letterCosts());
  }
  const Gap inCost = measured(Gap::kCost, {});
  const bool onesDecide = objective.minimize == Minimize::kLengthThenOnes && inCost.extra == 0;
  return onesDecide ? measured(Gap::kOnes, {0, 1}) : inCost;
}

}  // namespace

std::vector<WordFault> faultsOf(const Codewords& words, Kind kind, const Limits& limits) {
  assert(words.order.size() + 1 == words.starts.size());
  const Limits budget{kNoLimit, kNoLimit, limits.zeroCost, limits.oneCost, limits.budget};
  std::vector<WordFault> faults;
  addClashes(words, faults);
  int previous = -1;
  for (int i = 0; i < std::ssize(words.order); ++i) {
    if (words[i].empty()) continue;
    if (kind == Kind::kAlphabetic && previous >= 0 && words[previous] > words[i]) {
      faults.push_back({WordFault::kDisorder, previous, i});
    }
    previous = i;
    const std::int64_t length = std::ssize(words[i]);
    const std::int64_t ones = onesIn(words[i]);
    if (ones > limits.maxOnes) faults.push_back({WordFault::kTooManyOnes, i, i});
    if (length > limits.maxLength) faults.push_back({WordFault::kTooLong, i, i});
    if (!budget.allows(length, ones)) faults.push_back({WordFault::kOverBudget, i, i});
  }
  return faults;
}

Review review(const Request& request, const Codewords& words, const KeepGoing& keepGoing) {
  Review result;
  result.best = buildCode(request, keepGoing);
  const Scaled scaled = scale(request.weights, 1);
  assert(words.order.size() == request.weights.size());

  for (const WordFault& fault : faultsOf(words, request.kind, request.limits)) {
    noteFirst(fault, result);
  }
  const std::vector<int> lengths = lengthsOf(words);
  assert(std::all_of(lengths.begin(), lengths.end(),
                     [](int length) { return 1 <= length && length <= kMaxSymbols; }));
  const Wide cost = scaledTotal(scaled, words);
  const Wide least = scaledTotal(scaled, result.best.codewords);
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});
  result.cost = finiteCost(scaled.rounded || cost > kMaxCost / scaled.divisor
                               ? weightedSum(request.weights, lengths)
                               : scaled.unscale(static_cast<Cost>(cost)));
  result.averageLength = static_cast<double>(cost) / static_cast<double>(total);
  if (!scaled.ties(cost, least)) {
    result.excess = static_cast<double>(cost - least) / static_cast<double>(least);
  }
  result.gap = gapBetween(request, scaled, words, result.best.codewords);
  return result;
}

double costDifference(std::span<const double> weights, const Codewords& one,
                      const Codewords& other) {
  return totalDifference(weights, scale(weights, 1), {}, one, &other);
}

}  // namespace few_ones
