#include "core/prefix/minimize.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/prefix/branching/branching.hpp"
#include "core/prefix/solve.hpp"
#include "core/sorted.hpp"

namespace few_ones::prefix {
namespace {

// A tree with its symbols in place, and its two totals.
struct Placed {
  Tree tree;
  Wide cost = 0;  // Σ weight × length
  Wide ones = 0;  // Σ weight × ones

  [[nodiscard]] Wide value(LetterCosts costs) const {
    return costs.zero * (cost - ones) + costs.one * ones;
  }
};

// Gives the heaviest symbols the leaves of the lowest value. Ties go to the shorter codeword.
Placed placeSymbols(Tree tree, const Sorted& sorted, LetterCosts costs) {
  struct Place {
    Wide value;
    int depth;
    int ones;
    int slot;  // 2 × the parent + the bit
  };
  std::vector<Place> inner(tree.children.size());
  std::vector<Place> leaves;
  leaves.reserve(tree.leaves());
  for (int slot = 0; slot < 2 * std::ssize(inner); ++slot) {
    const int depth = inner[slot / 2].depth + 1;
    const int ones = inner[slot / 2].ones + slot % 2;
    const int child = tree.children[slot / 2][slot % 2];
    (Tree::isLeaf(child) ? leaves.emplace_back() : inner[child]) = {costs.value(depth, ones), depth,
                                                                    ones, slot};
  }
  std::sort(leaves.begin(), leaves.end(), [](const Place& one, const Place& other) {
    return std::tie(other.value, other.depth, other.ones, other.slot) <
           std::tie(one.value, one.depth, one.ones, one.slot);
  });
  Placed placed{std::move(tree)};
  for (int i = 0; i < std::ssize(leaves); ++i) {
    placed.tree.children[leaves[i].slot / 2][leaves[i].slot % 2] = Tree::leaf(sorted.symbols[i]);
    placed.cost += Wide{sorted.weights[i]} * leaves[i].depth;
    placed.ones += Wide{sorted.weights[i]} * leaves[i].ones;
  }
  return placed;
}

// The tree in which only the child with this bit ever splits.
Tree combAlong(int bit, int leaves) {
  Tree tree;
  tree.children.resize(leaves - 1, {Tree::leaf(0), Tree::leaf(0)});
  for (int node = 1; node < leaves - 1; ++node) tree.children[node - 1][bit] = node;
  return tree;
}

// Looks for a code of a lower value than `best`, puts it there, and returns a lower bound.
Wide improve(Placed& best, const Sorted& sorted, const Limits& limits, LetterCosts costs,
             const KeepGoing& keepGoing) {
  BranchingResult found =
      branchOnTotals({sorted.weights, limits, costs, best.value(costs)}, keepGoing);
  if (found.tree) best = placeSymbols(std::move(*found.tree), sorted, costs);
  return found.lowerBound;
}

Minimum leastCost(Solution shortest, Weights weights) {
  const bool optimal = costOf(lengthsOf(shortest.tree), weights) == shortest.lowerBound;
  return {std::move(shortest.tree), shortest.lowerBound, 0, optimal};
}

Minimum fewestOnesAtLeastCost(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  Solution shortest = solve(weights, limits, keepGoing);
  const Sorted sorted = lightestFirst(weights);
  const Cost many = kMaxSymbols;
  Placed best = placeSymbols(std::move(shortest.tree), sorted, {many, many + 1});
  if (best.cost > shortest.lowerBound) return {std::move(best.tree), shortest.lowerBound};

  // One more bit then costs more than saving all the ones would gain.
  const auto bit = static_cast<Cost>(best.ones + 1);
  const Wide bound = improve(best, sorted, limits, {bit, bit + 1}, keepGoing);
  const auto onesBound = static_cast<Cost>(std::max<Wide>(0, bound - bit * best.cost));
  return {std::move(best.tree), shortest.lowerBound, onesBound, onesBound == best.ones};
}

Minimum leastOutcomeCost(Weights weights, const Limits& limits, LetterCosts costs,
                         const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  const Sorted sorted = lightestFirst(weights);
  if (costs.zero == 0 || costs.one == 0) {
    // Only one codeword can be free, and in a comb every other one pays for a single letter.
    Placed comb = placeSymbols(combAlong(costs.zero == 0 ? 0 : 1, n), sorted, costs);
    if (fits(comb.tree, limits)) return {std::move(comb.tree), comb.value(costs), 0, true};
  }
  Solution shortest = solve(weights, limits, [](double /*done*/) { return false; });
  Placed best = placeSymbols(std::move(shortest.tree), sorted, costs);
  const Wide bound = std::max(improve(best, sorted, limits, costs, keepGoing),
                              Wide{shortest.lowerBound} * std::min(costs.zero, costs.one));
  return {std::move(best.tree), bound, 0, bound == best.value(costs)};
}

}  // namespace

Minimum minimize(Weights weights, const Limits& limits, const Objective& objective,
                 const KeepGoing& keepGoing) {
  if (objective.minimize == Minimize::kLengthThenOnes) {
    return fewestOnesAtLeastCost(weights, limits, keepGoing);
  }
  if (objective.minimize == Minimize::kLength) {
    return leastCost(solve(weights, limits, keepGoing), weights);
  }
  const Cost unit = std::gcd(objective.zeroCost, objective.oneCost);
  Minimum minimum =
      objective.zeroCost == objective.oneCost
          ? leastCost(solve(weights, limits, keepGoing), weights)
          : leastOutcomeCost(weights, limits, {objective.zeroCost / unit, objective.oneCost / unit},
                             keepGoing);
  minimum.lowerBound *= unit;
  minimum.optimal = minimum.optimal || unit == 0;
  return minimum;
}

}  // namespace few_ones::prefix
