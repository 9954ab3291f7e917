#pragma once

// This file writes the price bound of docs/paper.md as a linear program. See docs/prefix-solver.md,
// "The bounds of the level search".

#include <span>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The linear program whose optimum gives the best prices. Its unknowns are μ, the worth of a leaf
// on each level, and V, the worth of each node that can split. They are ordered by level, so that
// every row stays within a narrow band of the matrix. The last unknown stands for the constant 0.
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

  // For i < levels, row i says that θ ≥ 0 on level i. After those, each node has two rows: V ≥ μ,
  // and V ≥ the sum of its children's V.
  std::vector<Row> rows;
  std::vector<int> levelOfNode;
  std::vector<double> objective;  // the linear part of the function to minimize
  std::vector<double> start;      // an interior point that suits a barrier of weight 1
  int levels = 0;
  int paidLevels = 0;  // all the levels, except a last one on which the limits end the tree
  int bandWidth = 1;

  [[nodiscard]] int zero() const { return static_cast<int>(objective.size()) - 1; }
  [[nodiscard]] int splitRow(int node) const { return levels + 2 * node + 1; }
};

// Writes the program for `levels` levels from the given one, or for fewer if the limits end the
// tree sooner. Symbols that lie even deeper pay nothing more. O(levels × classes).
DualProgram dualProgram(const Problem& problem, const Level& level, int levels);

}  // namespace few_ones::prefix
