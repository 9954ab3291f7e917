#include "core/alphabetic/solve.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <optional>
#include <vector>

#include "core/alphabetic/fill.hpp"
#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/shape.hpp"
#include "core/alphabetic/subtrees.hpp"
#include "core/error.hpp"

namespace few_ones::alphabetic {
namespace {

// The tables price every comb.
[[maybe_unused]] bool combsFit(Weights weights) {
  return std::accumulate(weights.begin(), weights.end(), Cost{0}) <= kMaxCost / std::ssize(weights);
}

// Each limit multiplies the layers, and a generous one seldom binds. So these looser limits are
// tried first, with the fewest layers first. A code for one that keeps all the limits is optimal.
std::vector<Limits> relaxations(const Limits& limits, int n) {
  std::vector<Limits> tries;
  const auto add = [&](const Limits& looser) {
    const Limits simple = looser.simplified(n);
    const bool known = std::find(tries.begin(), tries.end(), simple) != tries.end();
    if (!known && simple != limits && simple != Limits{}) tries.push_back(simple);
  };
  const auto [ones, length, zeroCost, oneCost, budget] = limits;
  if (n <= kMaxSymbolsWithFixedTies) {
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

}  // namespace

Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  assert(isSolvable(limits, n));
  assert(limits == Limits{} || combsFit(weights));
  const std::vector<int> unlimited = huTucker(weights);

  // Each try fills a share of the progress that is left, which never runs backwards.
  double start = 0;
  double share = 0;
  double reported = 0;
  const KeepGoing report = [&](double done) {
    reported = std::max(reported, start + share * done);
    return keepGoing(reported);
  };
  Cost lowerBound = 0;
  for (const Limits& looser : relaxations(limits, n)) {
    share = (1 - start) / 4;
    try {
      Solution relaxed = solveBySubtrees(weights, looser, unlimited, report);
      if (fits(relaxed.tree, limits)) return relaxed;
      lowerBound = std::max(lowerBound, relaxed.lowerBound);
    } catch (const InputError&) {
      continue;  // too large, which says nothing of the tries to come
    }
    start = reported;
  }
  share = 1 - start;
  Solution solution = solveBySubtrees(weights, limits, unlimited, report);
  solution.lowerBound = std::max(solution.lowerBound, lowerBound);
  return solution;
}

std::vector<Bounded> costsByOnes(Weights weights, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  assert(n >= 2);
  assert(combsFit(weights));
  const std::vector<int> unlimited = huTucker(weights);
  const Cost floor = costOf(unlimited, weights);
  const int enough = mostOnes(treeWithLengths(unlimited));
  std::vector<Bounded> costs;
  if (enough > 1) {
    for (const std::optional<Cost> cost : fillEachBound(weights, enough - 1, floor, keepGoing)) {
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
