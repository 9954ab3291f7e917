#pragma once

// A primal-dual path-following method: Boyd and Vandenberghe, "Convex Optimization" (2004), chapter
// 11. See docs/algorithms.md, "The bounds".

#include <vector>

#include "core/prefix/band_matrix.hpp"
#include "core/prefix/demand.hpp"
#include "core/prefix/dual_program.hpp"

namespace few_ones::prefix {

// An interior-point method for the dual program: Newton steps on a log barrier of weight τ, scaled
// by a primal solution that is carried along. It uses only + − × ÷, so that every platform finds
// the same prices, and so the same code.
class Barrier {
 public:
  // Starts with a gap of about `scale`.
  Barrier(const Problem& problem, DualProgram program, double scale);

  // Takes one step, and says whether it began close to the centre. O(levels × (classes³ + log n)).
  bool advance();
  // Lowers τ.
  void tighten();

  // How far the bound is from its best, once centred.
  [[nodiscard]] double gap() const { return tau_ * rows(); }
  [[nodiscard]] int rows() const { return static_cast<int>(slack_.size()); }

  // For each level: its price, and how many nodes split in the primal solution.
  [[nodiscard]] std::vector<double> theta() const;
  [[nodiscard]] std::vector<double> splits() const;
  // The weight of the symbols that pass the last level, where they are placed for free.
  [[nodiscard]] Cost overflow() const;

 private:
  double findStep();
  double slopeAt(double length);
  void move(double length);

  const Problem& problem_;
  DualProgram program_;
  BandMatrix hessian_;
  double tau_;
  std::vector<double> step_;    // in the unknowns
  std::vector<double> slack_;   // of each row; the first ones are θ
  std::vector<double> change_;  // in each slack, along the step
  std::vector<double> flow_;    // each row's primal unknown: nodes that are leaves, or that split
  std::vector<Demand> demand_;  // on each level
};

}  // namespace few_ones::prefix
