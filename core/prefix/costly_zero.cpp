#include "core/prefix/costly_zero.hpp"

#include <utility>

#include "core/prefix/branching/branching.hpp"
#include "core/prefix/grow.hpp"

namespace few_ones::prefix {
namespace {

// The level search settles most inputs with this much work, about what branching would need.
constexpr double kFirstWork = 5e5;
// Up to this many symbols, stored links rely on the level search's choice among the optimal codes.
constexpr int kStableSymbols = 256;

Plan planOf(const Tree& tree, int classes) {
  Plan plan;
  std::vector<std::pair<int, int>> paths(tree.children.size());  // each inner node's depth and ones
  for (int node = 0; node < std::ssize(paths); ++node) {
    const auto [depth, ones] = paths[node];
    if (depth == std::ssize(plan.splits)) {
      plan.splits.push_back(0);
      plan.byClass.emplace_back(classes);
    }
    ++plan.splits[depth];
    ++plan.byClass[depth][ones];
    for (int bit = 0; bit < 2; ++bit) {
      const int child = tree.children[node][bit];
      if (!Tree::isLeaf(child)) paths[child] = {depth + 1, ones + bit};
    }
  }
  return plan;
}

}  // namespace

SearchResult searchWithCostlyZero(const Problem& problem, Weights mergeCost,
                                  const KeepGoing& keepGoing, double stableWork) {
  SearchResult best = search(problem, mergeCost, keepGoing, {.maxWork = kFirstWork});
  const Cost firstCost = problem.cost(best.plan);
  if (best.lowerBound == firstCost || !keepGoing(0)) return best;

  const std::vector<int> anySymbols(problem.size());
  const BranchingResult branched =
      branchOnTotals({problem.weights(), problem.limits(), {}},
                     grow(best.plan, problem.limits(), anySymbols), keepGoing);
  best.lowerBound = std::max(best.lowerBound, static_cast<Cost>(branched.lowerBound));
  if (branched.cost == firstCost) return best;
  best.plan = planOf(branched.tree, problem.classes());
  if (best.lowerBound < branched.cost || problem.size() > kStableSymbols) return best;

  SearchResult stable =
      search(problem, mergeCost, keepGoing, {.maxWork = stableWork, .knownBound = best.lowerBound});
  if (problem.cost(stable.plan) == best.lowerBound) best.plan = std::move(stable.plan);
  return best;
}

}  // namespace few_ones::prefix
