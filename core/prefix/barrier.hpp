#pragma once

// This is a primal-dual path-following method, as in Boyd and Vandenberghe, "Convex Optimization"
// (2004), chapter 11. See docs/prefix-solver.md, "The bounds of the level search".

#include <vector>

#include "core/prefix/band_matrix.hpp"
#include "core/prefix/demand.hpp"
#include "core/prefix/dual_program.hpp"

namespace few_ones::prefix {

// An interior-point method for the dual program. It takes Newton steps on a log barrier of weight
// τ, and scales them with a primal solution that it updates too. It uses only +, −, × and ÷, so
// every platform finds the same prices and therefore the same code.
class Barrier {
 public:
  // Starts with a gap of about `scale`.
  Barrier(const Problem& problem, DualProgram program, double scale);

  // Takes one Newton step, and returns whether the step began close to the central path. O(levels ×
  // (classes³ + log n)).
  bool advance();
  // Lowers τ.
  void tighten();

  // How far the bound is from its best value, when the point is close to the central path.
  [[nodiscard]] double gap() const { return tau_ * rows(); }
  [[nodiscard]] int rows() const { return static_cast<int>(slack_.size()); }

  // These return, for each level, its price and how many nodes split in the primal solution.
  [[nodiscard]] std::vector<double> theta() const;
  [[nodiscard]] std::vector<double> splits() const;
  // The weight of the symbols that pass the last level. They pay nothing below it.
  [[nodiscard]] Cost overflow() const;

 private:
  double findStep();
  double slopeAt(double length);
  void move(double length);

  const Problem& problem_;
  DualProgram program_;
  BandMatrix hessian_;
  double tau_;
  std::vector<double> step_;    // the Newton step, for each unknown
  std::vector<double> slack_;   // for each row; the first slacks are θ
  std::vector<double> change_;  // how each slack changes along the step
  std::vector<double> flow_;    // each row's primal unknown: a number of leaves or of splits
  std::vector<Demand> demand_;  // for each level
};

}  // namespace few_ones::prefix
