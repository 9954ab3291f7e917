#pragma once

// The dual simplex method for a piecewise linear cost, with long steps (Fourer, 1985) and
// steepest-edge pricing (Forrest and Goldfarb, 1992). See docs/prefix-solver.md, "The relaxation".

#include <vector>

#include "core/prefix/branching/exact_prices.hpp"
#include "core/prefix/branching/sparse_lu.hpp"
#include "core/prefix/branching/split_program.hpp"

namespace few_ones::prefix {

// Solves the split program when nodes may split in fractions.
//
// As many counts as there are unknowns are *held* at a corner of their cost, which fixes the
// unknowns. Every other count is *loose*: it is priced at the slope of one straight piece of its
// cost. The solution is optimal when each loose count lies on its piece.
class Simplex {
 public:
  // What is needed to resume from an earlier solution, also after the program has been extended.
  struct Basis {
    std::vector<char> held;
    std::vector<std::int64_t> at;  // a held count's value, or a weight on a loose count's piece
    std::vector<float> norms;
  };

  Simplex(const SplitProgram& program, Wide scale, const KeepGoing& keepGoing);

  [[nodiscard]] const Basis& basis() const { return basis_; }
  void resume(const Basis& basis);

  // Solves the program with its present ranges and returns a true lower bound. It stops early once
  // the bound reaches `enough`, or when it is told to.
  Wide solve(Wide enough);
  [[nodiscard]] bool wasStopped() const { return stopped_; }

  [[nodiscard]] const std::vector<double>& totals() const { return totals_; }
  [[nodiscard]] double valueOf(int count) const { return values_[count]; }

 private:
  // A held count, and how far its price may move before another value would be cheaper.
  struct Held {
    int count;
    double fall;
    double rise;
  };
  struct Piece {
    double low;
    double high;
  };
  // A length of the step at which a held count moves on to its next corner.
  struct Corner {
    double length;
    int place;
    bool operator<(const Corner& other) const { return length > other.length; }
  };
  // A loose count whose price is raised without end, because no solution keeps it in range.
  struct Ray {
    int count = -1;
    double amount = 0;
  };

  void factor();
  Wide reprice();
  void balancePrices();
  void findValues();
  [[nodiscard]] int worstCount() const;
  [[nodiscard]] Piece pieceOf(int count) const;
  void express(int count);
  double step(int count, double wanted);
  double passCorner(int count, std::int64_t& value, int direction, double& next) const;
  void exchange(int count, int place);

  const SplitProgram& program_;
  const KeepGoing& keepGoing_;
  ExactPrices prices_;
  SparseLu lu_;
  Basis basis_;
  std::vector<Held> held_;  // by place in lu_
  std::vector<Piece> pieces_;
  std::vector<double> totals_;
  std::vector<double> values_;
  std::vector<double> column_;  // a count, as a combination of the held ones
  std::vector<double> work_;
  std::vector<double> work2_;
  std::vector<Corner> corners_;
  Ray ray_;
  bool stopped_ = false;
};

}  // namespace few_ones::prefix
