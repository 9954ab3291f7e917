#include "core/alphabetic/solve.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <optional>
#include <utility>
#include <vector>

#include "core/alphabetic/fill.hpp"
#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/range_sums.hpp"
#include "core/alphabetic/shape.hpp"
#include "core/alphabetic/subtrees.hpp"
#include "core/error.hpp"
#include "core/estimates.hpp"
#include "core/progress.hpp"

namespace few_ones::alphabetic {
namespace {

// Hu–Tucker's share of the progress, where tables may follow it.
constexpr double kHuTuckerShare = 0.2;

// The tables hold the cost of every comb.
[[maybe_unused]] bool combsFit(Weights weights) {
  return std::accumulate(weights.begin(), weights.end(), Cost{0}) <= kMaxCost / std::ssize(weights);
}

// Each limit multiplies the number of layers, and a generous limit seldom binds. The solver
// therefore tries these looser limits first, starting with those that have the fewest layers.
std::vector<Limits> relaxations(const Limits& limits, int n, bool fixedTies) {
  std::vector<Limits> tries;
  const auto add = [&](const Limits& looser) {
    const Limits simple = looser.simplified(n);
    const bool known = std::find(tries.begin(), tries.end(), simple) != tries.end();
    if (!known && simple != limits && simple != Limits{}) tries.push_back(simple);
  };
  const auto [ones, length, zeroCost, oneCost, budget] = limits;
  if (fixedTies) {
    add({ones});
    return tries;
  }
  const Limits anyLength{ones, kNoLimit, zeroCost, oneCost, budget};
  add({anyLength.onesBound()});
  add({ones});
  add({kNoLimit, length});
  add({kNoLimit, kNoLimit, zeroCost, oneCost, budget});
  add({ones, length});
  add(anyLength);
  add({kNoLimit, length, zeroCost, oneCost, budget});
  return tries;
}

// Calls solveUnder(looser limits, keepGoing) for each of the tries, and last for the limits
// themselves. A code that is optimal for looser limits and keeps all the limits is the answer.
template <class SolveUnder>
auto tryInTurn(const std::vector<Limits>& tries, const Limits& limits, Phases& phases,
               SolveUnder solveUnder) {
  using Result = decltype(solveUnder(limits, neverStop));
  decltype(Result::lowerBound) lowerBound = 0;
  for (const Limits& looser : tries) {
    if (phases.stopped()) break;
    try {
      Result relaxed = solveUnder(looser, phases.next(0.25));
      lowerBound = std::max(lowerBound, relaxed.lowerBound);
      relaxed.lowerBound = lowerBound;
      if (fits(relaxed.tree, limits)) return relaxed;
    } catch (const InputError&) {
      continue;  // These tables were too large, but the next ones may not be.
    }
  }
  Result result = solveUnder(limits, phases.next(1));
  result.lowerBound = std::max(result.lowerBound, lowerBound);
  return result;
}

// The best code for letters whose costs differ.
Minimum forUnequalLetters(Weights weights, const Limits& limits, LetterCosts letters,
                          Phases& phases) {
  const int n = static_cast<int>(weights.size());
  std::vector<Limits> tries = relaxations(limits, n, false);
  // Hu–Tucker does not apply, so the try with no limits takes one whole table. A small D is quicker
  // than that, because its bands are narrow.
  constexpr int kSmallD = 4;
  if (limits != Limits{} && limits.onesBound() > kSmallD) tries.insert(tries.begin(), Limits{});
  return tryInTurn(tries, limits, phases, [&](const Limits& under, const KeepGoing& keepGoing) {
    return minimizeBySubtrees(weights, under, letters, keepGoing);
  });
}

}  // namespace

Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  assert(isSolvable(limits, n));
  assert(limits == Limits{} || combsFit(weights));
  Phases phases(keepGoing);
  const std::vector<int> unlimited =
      huTucker(weights, phases.next(limits == Limits{} ? 1 : kHuTuckerShare));
  if (unlimited.empty()) {
    const auto lowerBound = static_cast<Cost>(entropyBound(weights, {}));
    return {treeWithLengths(quickLengths(weights, limits, {})), lowerBound, lowerBound};
  }
  return tryInTurn(relaxations(limits, n, n <= kMaxSymbolsWithFixedTies), limits, phases,
                   [&](const Limits& under, const KeepGoing& report) {
                     return solveBySubtrees(weights, under, unlimited, report);
                   });
}

Minimum minimize(Weights weights, const Limits& limits, const Objective& objective,
                 const KeepGoing& keepGoing) {
  assert(isSolvable(limits, static_cast<int>(weights.size())));
  assert(combsFit(weights));
  Phases phases(keepGoing);
  if (const LetterCosts letters = objective.letterCosts(); letters.zero != letters.one) {
    // Smaller costs may let the tables use 64-bit numbers.
    const Cost unit = std::gcd(letters.zero, letters.one);
    Minimum found =
        forUnequalLetters(weights, limits, {letters.zero / unit, letters.one / unit}, phases);
    found.lowerBound *= unit;
    return found;
  }

  const bool thenOnes = objective.minimize == Minimize::kLengthThenOnes;
  Solution shortest = solve(weights, limits, phases.next(thenOnes ? 0.3 : 1));
  const Wide cost = totalsOf(shortest.tree, weights).cost;
  const Cost perBit = objective.letterCosts().zero;
  Minimum found{std::move(shortest.tree), Wide{shortest.lowerBound} * perBit};
  if (!thenOnes) found.optimal = found.lowerBound == cost * perBit;
  if (!thenOnes || phases.stopped()) return found;

  // A shortest code has at most `cost` ones, so at these costs no saving of ones is worth a bit.
  const auto zero = static_cast<Cost>(cost + 1);
  Minimum fewest = forUnequalLetters(weights, limits, {zero, zero + 1}, phases);
  if (!fewest.optimal) return found;
  const auto ones = static_cast<Cost>(fewest.lowerBound % zero);
  return {std::move(fewest.tree), cost, ones, true};
}

std::vector<Bounded> costsByOnes(Weights weights, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  assert(n >= 2);
  assert(combsFit(weights));
  Phases phases(keepGoing);
  const std::vector<int> unlimited = huTucker(weights, phases.next(kHuTuckerShare));
  if (unlimited.empty()) {
    const Cost comb = RangeSums(weights).comb(0, n - 1);
    const Cost shallowest = costOf(shallowestLengths({2}, n), weights);
    return {{comb, comb},
            {std::min(comb, shallowest), static_cast<Cost>(entropyBound(weights, {}))}};
  }
  const Cost floor = costOf(unlimited, weights);
  const int enough = mostOnes(treeWithLengths(unlimited));
  std::vector<Bounded> costs;
  if (enough > 1) {
    for (const std::optional<Cost> cost :
         fillEachBound(weights, enough - 1, floor, phases.next(1))) {
      if (cost == floor) break;
      if (cost) {
        costs.push_back({*cost, *cost});
        continue;
      }
      const Limits limits{std::ssize(costs) + 1};
      const Cost shallowest = costOf(shallowestLengths(limits, n), weights);
      if (shallowest == floor) break;
      costs.push_back({std::min(costs.back().cost, shallowest), floor});
    }
  }
  costs.push_back({floor, floor});
  return costs;
}

}  // namespace few_ones::alphabetic
