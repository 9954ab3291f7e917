#include "core/practice/solutions.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "core/game.hpp"
#include "core/practice/assess.hpp"

namespace few_ones::practice {
namespace {

// Lets symbols of equal weight exchange codewords, wherever that gives one its wanted length.
Codewords nearestLengths(const Codewords& best, std::span<const double> weights,
                         const std::vector<int>& wanted) {
  const int n = static_cast<int>(weights.size());
  std::vector<int> source(n);
  std::iota(source.begin(), source.end(), 0);
  const auto lengthOf = [&](int symbol) { return std::ssize(best[source[symbol]]); };
  for (int symbol = 0; symbol < n; ++symbol) {
    for (int other = 0; other < n && lengthOf(symbol) != wanted[symbol]; ++other) {
      const bool isSpare = weights[other] == weights[symbol] && lengthOf(other) != wanted[other];
      if (isSpare && lengthOf(other) == wanted[symbol]) std::swap(source[symbol], source[other]);
    }
  }
  Codewords words{{}, {0}, {}};
  for (const int from : source) {
    words.bits += best[from];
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

  const std::vector<int> lengths = lengthsOf(attempt);
  if (task.kind == Kind::kPrefix) {
    solution.words = nearestLengths(solution.words, task.weights, lengths);
  }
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
