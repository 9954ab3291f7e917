#include "core/steps/choices.hpp"

#include <utility>

#include "core/prefix/capacity.hpp"
#include "core/prefix/search.hpp"
#include "core/steps/checks.hpp"

namespace few_ones::prefix {
namespace {

void appendPlan(Plan& plan, const Plan& rest) {
  for (const int splits : rest.splits) plan.splits.push_back(splits);
  for (const std::vector<int>& split : rest.byClass) plan.byClass.push_back(split);
}

Plan oneLevel(const Problem& problem, int splits, const std::vector<int>& split) {
  Plan plan{{splits}, {}};
  if (!problem.fewerOnesIsBetter()) plan.byClass.push_back(split);
  return plan;
}

// The cheapest way to go on from `level`, which `above` leads to, by splitting so many nodes.
Plan bestAfter(const Problem& problem, Weights mergeCost, const Plan& above, const Level& level,
               int splits, const KeepGoing& keepGoing) {
  const Capacity capacity(problem);
  Plan best;
  std::vector<int> split = fewestOnesFirst(level.open, splits);
  do {
    const Level next = problem.below(level, split);
    if (capacity.spare(next) < 0) continue;
    const SearchResult rest =
        search(problem.startingAt(next), mergeCost, keepGoing, {.priced = false});
    Plan plan = above;
    appendPlan(plan, oneLevel(problem, splits, split));
    const Cost paid = problem.cost(plan);
    appendPlan(plan, rest.plan);
    requireFinished(problem.cost(plan) == paid + rest.lowerBound);
    if (best.splits.empty() || problem.cost(plan) < problem.cost(best)) best = std::move(plan);
  } while (!problem.fewerOnesIsBetter() && nextSplit(level.open, split));
  return best;
}

}  // namespace

std::vector<Alternative> choicesAlong(const Problem& problem, Weights mergeCost, const Plan& taken,
                                      const KeepGoing& keepGoing) {
  std::vector<Alternative> choices;
  Plan above;
  Level level = problem.root();
  for (const int count : taken.splits) {
    for (int splits = 1; splits <= mostSplits(level); ++splits) {
      choices.push_back(
          {level.depth, splits, bestAfter(problem, mergeCost, above, level, splits, keepGoing)});
    }
    const std::vector<int> split =
        taken.byClass.empty() ? fewestOnesFirst(level.open, count) : taken.byClass[level.depth];
    appendPlan(above, oneLevel(problem, count, split));
    level = problem.below(level, split);
  }
  return choices;
}

}  // namespace few_ones::prefix
