#include "core/prefix/solve.hpp"

#include <cassert>
#include <utility>

#include "core/prefix/costly_zero.hpp"
#include "core/prefix/grow.hpp"
#include "core/prefix/huffman.hpp"
#include "core/sorted.hpp"

namespace few_ones::prefix {
namespace {

// This plan splits every node that the limits allow, until there are enough leaves.
Plan shallowestPlan(const Problem& problem) {
  Plan plan;
  for (Level level = problem.root(); level.splitsLeft > 0;) {
    plan.splits.push_back(mostSplits(level));
    level = problem.below(level, fewestOnesFirst(level.open, plan.splits.back()));
  }
  return plan;
}

SearchResult bestPlan(const Problem& problem, const Huffman& unlimited, const KeepGoing& keepGoing,
                      double stableWork) {
  if (canGrow(problem, unlimited.plan.splits)) return {unlimited.plan, unlimited.mergeCost.back()};
  if (problem.limits().onesBound() <= 1) {
    const Plan comb{std::vector<int>(problem.size() - 1, 1), {}};
    return {comb, problem.cost(comb)};
  }
  return problem.fewerOnesIsBetter()
             ? search(problem, unlimited.mergeCost, keepGoing)
             : searchWithCostlyZero(problem, unlimited.mergeCost, keepGoing, stableWork);
}

Traced solveAsGiven(Weights weights, const Limits& limits, const KeepGoing& keepGoing,
                    double stableWork) {
  auto [ascending, symbols] = lightestFirst(weights, keepGoing);
  const Problem problem(std::move(ascending), limits);
  if (problem.weights().front() == problem.weights().back()) {
    // With equal weights the shallowest tree is best, because its codewords have the fewest bits.
    const Plan plan = shallowestPlan(problem);
    const Cost cost = problem.cost(plan);
    const Cost unlimitedCost = weights[0] * shallowestTree({}, problem.size()).bits;
    return {{grow(plan, limits, symbols), cost, unlimitedCost}, {plan, cost}};
  }
  const Huffman unlimited = huffman(problem.weights());
  const SearchResult found = bestPlan(problem, unlimited, keepGoing, stableWork);
  return {{grow(found.plan, limits, symbols), found.lowerBound, unlimited.mergeCost.back()}, found};
}

Traced solveWith(Weights weights, const Limits& limits, const KeepGoing& keepGoing,
                 double stableWork) {
  assert(isSolvable(limits, static_cast<int>(weights.size())));
  if (limits.zeroCost <= limits.oneCost)
    return solveAsGiven(weights, limits, keepGoing, stableWork);

  // Swapping the letters turns a costly 0 into a costly 1, which is easier, but it cannot keep a
  // limit on ones. So that limit is dropped first. If the code keeps it anyway, it is the answer.
  const Limits mirrored{.maxLength = limits.maxLength,
                        .zeroCost = limits.oneCost,
                        .oneCost = limits.zeroCost,
                        .budget = limits.budget};
  Traced traced = solveAsGiven(weights, mirrored.simplified(static_cast<int>(weights.size())),
                               keepGoing, stableWork);
  for (auto& [zero, one] : traced.solution.tree.children) std::swap(zero, one);
  return fits(traced.solution.tree, limits) ? traced
                                            : solveAsGiven(weights, limits, keepGoing, stableWork);
}

}  // namespace

Traced solveTraced(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  return solveWith(weights, limits, keepGoing, kStableWork);
}

Solution solvePatiently(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  return solveWith(weights, limits, keepGoing, kPatientWork).solution;
}

Solution solve(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  return solveTraced(weights, limits, keepGoing).solution;
}

}  // namespace few_ones::prefix
