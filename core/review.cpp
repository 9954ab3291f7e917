#include "core/review.hpp"

#include <cassert>
#include <numeric>
#include <vector>

#include "core/error.hpp"
#include "core/figures.hpp"
#include "core/scaling.hpp"
#include "core/word_list.hpp"

namespace few_ones {

Review review(const Request& request, const Codewords& words, const KeepGoing& keepGoing) {
  const Code best = buildCode(request, keepGoing);
  const Scaled scaled = scale(request.weights, 1);
  const Limits& limits = request.limits;
  const Limits budget{
      .zeroCost = limits.zeroCost, .oneCost = limits.oneCost, .budget = limits.budget};
  const int n = static_cast<int>(request.weights.size());

  assert(std::ssize(words.starts) == n + 1 && std::ssize(words.order) == n);

  Review result;
  std::vector<int> lengths(n);
  Wide cost = 0;
  Wide least = 0;
  for (int i = n - 1; i >= 0; --i) {
    lengths[i] = static_cast<int>(words[i].size());
    assert(1 <= lengths[i] && lengths[i] <= kMaxSymbols);
    cost += Wide{scaled.values[i]} * lengths[i];
    least += Wide{scaled.values[i]} * std::ssize(best.codewords[i]);
    const std::int64_t ones = onesIn(words[i]);
    if (ones > limits.maxOnes) result.tooManyOnes = i;
    if (lengths[i] > limits.maxLength) result.tooLong = i;
    if (!budget.allows(lengths[i], ones)) result.overBudget = i;
    if (i + 1 == n) continue;
    if (request.kind == Kind::kAlphabetic && words[i] > words[i + 1]) result.disorder = i;
    // In sorted order, a word that starts any other starts the next one.
    const std::array pair{static_cast<int>(words.order[i]), static_cast<int>(words.order[i + 1])};
    assert(words[pair[0]] <= words[pair[1]]);
    if (words[pair[1]].starts_with(words[pair[0]])) result.clash = pair;
  }
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});
  result.cost = finiteCost(scaled.rounded || cost > kMaxCost / scaled.divisor
                               ? weightedSum(request.weights, lengths)
                               : scaled.unscale(static_cast<Cost>(cost)));
  result.averageLength = static_cast<double>(cost) / static_cast<double>(total);
  result.excess = static_cast<double>(cost - least) / static_cast<double>(least);
  return result;
}

}  // namespace few_ones
