#pragma once

// The price bound of docs/paper.md, written as a linear program. See docs/algorithms.md, "The
// bounds".

#include <span>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The program whose optimum is the best prices. Its unknowns are μ, what a leaf is worth on each
// level, and V, what each node that can split is worth. They are ordered by level, so that every
// row stays within a narrow band. The last unknown stands for the constant 0.
struct DualProgram {
  // The inequality z[plus] − z[minus] − z[alsoMinus] ≥ 0.
  struct Row {
    int plus;
    int minus;
    int alsoMinus;

    [[nodiscard]] double of(std::span<const double> z) const {
      return z[plus] - z[minus] - z[alsoMinus];
    }
  };

  // Row i < levels is θ ≥ 0 on level i. Then each node has V ≥ μ and V ≥ its children's V.
  std::vector<Row> rows;
  std::vector<int> levelOfNode;
  std::vector<double> objective;  // the linear part of what is minimised
  std::vector<double> start;      // a point inside, for a barrier of weight 1
  int levels = 0;
  int paidLevels = 0;  // all, or all but a last one on which the limits end the tree
  int bandWidth = 1;

  [[nodiscard]] int zero() const { return static_cast<int>(objective.size()) - 1; }
  [[nodiscard]] int splitRow(int node) const { return levels + 2 * node + 1; }
};

// The program for `levels` levels from the given one, or fewer if the limits end the tree sooner.
// Symbols that lie deeper still are placed for free. O(levels × classes).
DualProgram dualProgram(const Problem& problem, const Level& level, int levels);

}  // namespace few_ones::prefix
