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

// Gives the heaviest symbols the leaves of the lowest value. Ties go to the shorter codeword.
Tree placeSymbols(Tree tree, const Sorted& sorted, LetterCosts costs) {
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
    (Tree::isLeaf(child) ? leaves.emplace_back() : inner[child]) = {valueOf(depth, ones, costs),
                                                                    depth, ones, slot};
  }
  std::sort(leaves.begin(), leaves.end(), [](const Place& one, const Place& other) {
    return std::tie(other.value, other.depth, other.ones, other.slot) <
           std::tie(one.value, one.depth, one.ones, one.slot);
  });
  for (int i = 0; i < std::ssize(leaves); ++i) {
    tree.children[leaves[i].slot / 2][leaves[i].slot % 2] = Tree::leaf(sorted.symbols[i]);
  }
  return tree;
}

// The tree in which only the child with this bit ever splits.
Tree combAlong(int bit, int leaves) {
  Tree tree;
  tree.children.resize(leaves - 1, {Tree::leaf(0), Tree::leaf(0)});
  for (int node = 1; node < leaves - 1; ++node) tree.children[node - 1][bit] = node;
  return tree;
}

// A tree within the limits to start from. Where the search for the best one may be cut short by a
// time limit, it is worth spending a little work on a good start.
Solution startingCode(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  constexpr int kManySymbols = 1000;
  constexpr int kCalls = 400;
  int calls = std::ssize(weights) < kManySymbols ? 0 : kCalls;
  return solve(weights, limits, [&](double /*done*/) { return --calls > 0 && keepGoing(0); });
}

Minimum leastCost(Solution shortest, Weights weights) {
  const bool optimal = costOf(lengthsOf(shortest.tree), weights) == shortest.lowerBound;
  return {std::move(shortest.tree), shortest.lowerBound, 0, optimal};
}

Minimum fewestOnesAtLeastCost(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  Solution shortest = solve(weights, limits, keepGoing);
  const Sorted sorted = lightestFirst(weights, keepGoing);
  const Cost many = kMaxSymbols;
  Tree start = placeSymbols(std::move(shortest.tree), sorted, {many, many + 1});
  const auto [cost, ones] = totalsOf(start, weights);
  if (cost > shortest.lowerBound) return {std::move(start), shortest.lowerBound};

  // With these costs, one more bit in the total outweighs all the ones that could be saved.
  const auto bit = static_cast<Cost>(ones + 1);
  const LetterCosts costs{bit, bit + 1};
  BranchingResult found =
      branchOnTotals({sorted.weights, limits, costs}, std::move(start), keepGoing);
  const auto onesBound = static_cast<Cost>(std::max<Wide>(0, found.lowerBound - bit * cost));
  return {placeSymbols(std::move(found.tree), sorted, costs), cost, onesBound,
          onesBound == found.cost - bit * cost};
}

Minimum leastOutcomeCost(Weights weights, const Limits& limits, LetterCosts costs,
                         const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  const Sorted sorted = lightestFirst(weights, keepGoing);
  if (costs.zero == 0 || costs.one == 0) {
    // Only one codeword can be free, and in a comb every other one pays for a single letter.
    Tree comb = placeSymbols(combAlong(costs.zero == 0 ? 0 : 1, n), sorted, costs);
    const Wide cost = totalsOf(comb, weights).costWith(costs);
    if (fits(comb, limits)) return {std::move(comb), cost, 0, true};
  }
  Solution start = startingCode(weights, limits, keepGoing);
  BranchingResult found =
      branchOnTotals({sorted.weights, limits, costs}, std::move(start.tree), keepGoing);
  const Wide bound =
      std::max(found.lowerBound, Wide{start.lowerBound} * std::min(costs.zero, costs.one));
  return {placeSymbols(std::move(found.tree), sorted, costs), bound, 0, bound == found.cost};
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
