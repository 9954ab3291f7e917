#include "core/review.hpp"

#include <cassert>
#include <numeric>
#include <vector>

#include "core/error.hpp"
#include "core/figures.hpp"
#include "core/scaling.hpp"
#include "core/word_list.hpp"

namespace few_ones {
namespace {

// Pairs each word with the longest that starts it. In sorted order a word that starts any other
// starts the next one, so none is missed.
void addClashes(const Codewords& words, std::vector<WordFault>& faults) {
  std::vector<std::uint32_t> starts;  // of the latest word, shortest first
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
  const Code best = buildCode(request, keepGoing);
  const Scaled scaled = scale(request.weights, 1);
  const int n = static_cast<int>(request.weights.size());

  assert(std::ssize(words.starts) == n + 1 && std::ssize(words.order) == n);

  Review result;
  for (const WordFault& fault : faultsOf(words, request.kind, request.limits)) {
    noteFirst(fault, result);
  }
  std::vector<int> lengths(n);
  Wide cost = 0;
  Wide least = 0;
  for (int i = 0; i < n; ++i) {
    lengths[i] = static_cast<int>(words[i].size());
    assert(1 <= lengths[i] && lengths[i] <= kMaxSymbols);
    cost += Wide{scaled.values[i]} * lengths[i];
    least += Wide{scaled.values[i]} * std::ssize(best.codewords[i]);
  }
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});
  result.cost = finiteCost(scaled.rounded || cost > kMaxCost / scaled.divisor
                               ? weightedSum(request.weights, lengths)
                               : scaled.unscale(static_cast<Cost>(cost)));
  result.averageLength = static_cast<double>(cost) / static_cast<double>(total);
  if (!scaled.ties(cost, least)) {
    result.excess = static_cast<double>(cost - least) / static_cast<double>(least);
  }
  return result;
}

}  // namespace few_ones
