#include "core/prefix/dual_program.hpp"

#include <algorithm>
#include <numeric>

namespace few_ones::prefix {
namespace {

// Returns, for each level, how many nodes of each class split if every node splits that the limits
// allow.
std::vector<std::vector<double>> splittingNodes(const Problem& problem, const Level& level,
                                                int levels) {
  std::vector<std::vector<double>> counts{{level.open.begin(), level.open.end()}};
  while (std::ssize(counts) < levels) {
    const std::vector<double>& above = counts.back();
    const int depth = level.depth + static_cast<int>(counts.size());
    std::vector<double> here(problem.classes());
    for (int k = 0; k < problem.classes(); ++k) {
      for (const int child : {k, problem.classOfOneChild(k)}) {
        if (problem.canSplit(depth, child)) here[child] += above[k];
      }
    }
    counts.push_back(std::move(here));
  }
  return counts;
}

}  // namespace

DualProgram dualProgram(const Problem& problem, const Level& level, int levels) {
  const int toEnd = problem.deepest() - level.depth;
  const auto counts = splittingNodes(problem, level, std::min(levels, toEnd + 1));
  const int classes = problem.classes();
  DualProgram program;
  program.levels = static_cast<int>(counts.size());
  program.paidLevels = std::min(levels, toEnd);

  // worth[i][k] is the unknown for a node of class k on level i. If the node cannot split, that is
  // μ, which is also kept at worth[i][classes].
  std::vector<std::vector<int>> worth;
  std::vector<double> widest;  // the most nodes that split on any level so far
  int unknowns = 0;
  for (const auto& count : counts) {
    const double width = std::accumulate(count.begin(), count.end(), 0.0);
    widest.push_back(widest.empty() ? width : std::max(widest.back(), width));
    worth.emplace_back(classes + 1, unknowns++);
    for (int k = 0; k < classes; ++k) {
      if (count[k] > 0) worth.back()[k] = unknowns++;
    }
  }
  const int zero = unknowns;
  worth.emplace_back(classes + 1, zero);

  program.objective.resize(unknowns + 1);
  program.objective[0] = -level.splitsLeft;
  for (int k = 0; k < classes; ++k) {
    program.objective[0] -= level.open[k];
    program.objective[worth[0][k]] += level.open[k];
  }

  program.rows.resize(program.levels);
  std::vector<double>& z = program.start;
  z.resize(unknowns + 1);
  for (int i = program.levels - 1; i >= 0; --i) {
    const int leaf = worth[i][classes];
    program.rows[i] = {leaf, worth[i + 1][classes], zero};
    z[leaf] = z[worth[i + 1][classes]] + 1 / widest[i];
    for (int k = 0; k < classes; ++k) {
      if (counts[i][k] == 0) continue;
      const int node = worth[i][k];
      const int left = worth[i + 1][k];
      const int right = worth[i + 1][problem.classOfOneChild(k)];
      program.levelOfNode.push_back(i);
      program.rows.push_back({node, leaf, zero});
      program.rows.push_back({node, left, right});
      z[node] = std::max(z[leaf], z[left] + z[right]) * (1 + 1e-6) + 1 / counts[i][k];
    }
  }
  for (const auto& [plus, minus, alsoMinus] : program.rows) {
    const int other = alsoMinus == zero ? plus : alsoMinus;
    if (minus == zero) continue;
    program.bandWidth = std::max(program.bandWidth,
                                 std::max({plus, minus, other}) - std::min({plus, minus, other}));
  }
  return program;
}

}  // namespace few_ones::prefix
