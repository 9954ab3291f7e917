#include "core/practice/solutions.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/game.hpp"
#include "core/practice/assess.hpp"

namespace few_ones::practice {
namespace {

// Hands the leaves of a tree to the symbols so that no lighter symbol has a shorter codeword. Among
// symbols of equal weight, the lengths in `attempt` decide the order. A symbol keeps its own leaf
// if that has the right length.
Codewords reassigned(const Codewords& tree, std::span<const double> weights,
                     const Codewords& attempt) {
  const int n = static_cast<int>(weights.size());
  const auto keyOf = [&](int symbol) {
    return std::tuple(-weights[symbol], attempt[symbol].size(), symbol);
  };
  std::vector<int> ascending = lengthsOf(tree);
  std::sort(ascending.begin(), ascending.end());
  std::vector<int> wanted(n);
  std::vector<int> spare;  // These symbols give up their leaves.
  for (int symbol = 0; symbol < n; ++symbol) {
    int rank = 0;
    for (int other = 0; other < n; ++other) rank += keyOf(other) < keyOf(symbol) ? 1 : 0;
    wanted[symbol] = ascending[rank];
    if (std::ssize(tree[symbol]) != wanted[symbol]) spare.push_back(symbol);
  }

  Codewords words{{}, {0}, {}};
  for (int symbol = 0; symbol < n; ++symbol) {
    const auto fits = [&](int leaf) { return std::ssize(tree[leaf]) == wanted[symbol]; };
    int leaf = symbol;
    if (!fits(leaf)) {
      const auto found = std::find_if(spare.begin(), spare.end(), fits);
      leaf = *found;
      spare.erase(found);
    }
    words.bits += tree[leaf];
    words.starts.push_back(words.bits.size());
  }
  return sorted(std::move(words));
}

CellWorking workingOf(Cell cell, std::span<const double> weights) {
  const auto [i, j, w] = cell;
  CellWorking working{valueOf(cell, weights), 0, {}};
  if (i == j) return working;
  working.weight = std::accumulate(weights.begin() + i - 1, weights.begin() + j, 0.0);
  for (int k = i + 1; k <= j; ++k) {
    const double right = valueOf({k, j, w - 1}, weights);
    if (std::isinf(right)) continue;
    working.splits.push_back({k, valueOf({i, k - 1, w}, weights), right, false});
  }
  const auto costsLess = [](const CellSplit& one, const CellSplit& other) {
    return one.left + one.right < other.left + other.right;
  };
  std::min_element(working.splits.begin(), working.splits.end(), costsLess)->best = true;
  return working;
}

}  // namespace

CodeSolution solutionFrom(const CodeTask& task, const Codewords& attempt) {
  Code best = answerTo(task);
  CodeSolution solution{std::move(best.codewords), best.cost, {}};
  if (attempt.bits.empty()) return solution;
  if (assess(task, attempt).right) return {sorted(attempt), best.cost, {}};

  if (task.kind == Kind::kPrefix) {
    Codewords onOwnTree = reassigned(attempt, task.weights, attempt);
    solution.words = assess(task, onOwnTree).right
                         ? std::move(onOwnTree)
                         : reassigned(solution.words, task.weights, attempt);
  }
  const std::vector<int> lengths = lengthsOf(attempt);
  for (int symbol = 0; symbol < std::ssize(lengths); ++symbol) {
    if (std::ssize(solution.words[symbol]) != lengths[symbol]) solution.differing.push_back(symbol);
  }
  return solution;
}

std::vector<CellWorking> workingsOf(const TableTask& task) {
  requireValid(task);
  std::vector<CellWorking> workings;
  workings.reserve(task.blanks.size());
  for (const Cell cell : task.blanks) workings.push_back(workingOf(cell, task.weights));
  return workings;
}

EggsSolution solutionFrom(const EggsTask& task, std::span<const double> attempt) {
  requireValid(task);
  const game::EggGame own = game::dropEggs(task.floors, task.eggs, attempt);
  const int kept = own.slip.value_or(static_cast<int>(own.standings.size())) - 1;
  EggsSolution solution{{attempt.begin(), attempt.begin() + kept}, kept};
  while (true) {
    const game::EggGame played = game::dropEggs(task.floors, task.eggs, solution.drops);
    if (played.ending != game::Ending::kOpen) return solution;
    solution.drops.push_back(static_cast<double>(played.standings.back().goodTo));
  }
}

}  // namespace few_ones::practice
