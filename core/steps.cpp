#include "core/steps.hpp"

#include <numeric>
#include <utility>

#include "core/error.hpp"
#include "core/prefix/solve.hpp"
#include "core/scaling.hpp"
#include "core/sorted.hpp"
#include "core/steps/checks.hpp"

namespace few_ones {

TableSteps tableSteps(const Request& request) {
  const int n = steppableSize(request, kMaxSymbolsForTables);
  const Scaled scaled = scale(request.weights, n);
  TableSteps result{alphabetic::layersOf(request.limits, n), {}};
  std::vector<Cost> costs(result.layers.size() * n * n);
  const auto filled = [&](int layer, int i, int j) -> Cost& {
    return costs[(layer * n + i) * n + j];
  };
  for (const alphabetic::Cell& cell : alphabetic::traceTables(scaled.values, result.layers)) {
    const alphabetic::Layer& layer = result.layers[cell.layer];
    const Cost left = filled(layer.zero, cell.i, cell.split - 1);
    const Cost right = filled(layer.one, cell.split, cell.j);
    filled(cell.layer, cell.i, cell.j) = cell.cost;
    result.steps.push_back({cell, finiteCost(scaled.unscale(cell.cost)),
                            scaled.unscale(cell.cost - left - right), scaled.unscale(left),
                            scaled.unscale(right)});
  }
  return result;
}

LevelSteps levelSteps(const Request& request, const KeepGoing& keepGoing) {
  const int n = steppableSize(request, kMaxSymbolsForLevels);
  const Limits limits = request.limits.simplified(n);
  Scaled scaled = scale(request.weights, shallowestTree(limits, n).height);
  const auto [solution, found] = prefix::solveTraced(scaled.values, limits, keepGoing);
  scaled.values = lightestFirst(scaled.values).weights;

  LevelSteps result{{}, found.states};
  std::vector<std::pair<int, int>> level{{0, 0}};  // each node, and the ones on its path
  int deeper = n;
  Cost paid = 0;
  for (int depth = 0; !level.empty(); ++depth) {
    const int nodes = static_cast<int>(level.size());
    const int splits = depth < std::ssize(found.plan.splits) ? found.plan.splits[depth] : 0;
    int barred = 0;
    for (const auto& [node, ones] : std::exchange(level, {})) {
      if (!request.limits.canSplit(depth, ones)) ++barred;
      if (Tree::isLeaf(node)) continue;
      level.emplace_back(solution.tree.children[node][0], ones);
      level.emplace_back(solution.tree.children[node][1], ones + 1);
    }
    deeper -= nodes - splits;
    const Cost payment =
        std::accumulate(scaled.values.begin(), scaled.values.begin() + deeper, Cost{0});
    paid += payment;
    result.steps.push_back(
        {nodes, barred, splits, scaled.unscale(payment), finiteCost(scaled.unscale(paid))});
  }
  return result;
}

}  // namespace few_ones
