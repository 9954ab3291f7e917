#pragma once

// The dual simplex method for a piecewise linear cost, with the Devex pricing of Harris (1973). See
// docs/prefix-solver.md, "The relaxation".

#include <vector>

#include "core/prefix/branching/exact_prices.hpp"
#include "core/prefix/branching/long_step.hpp"
#include "core/prefix/branching/sparse_lu.hpp"
#include "core/prefix/branching/split_program.hpp"

namespace few_ones::prefix {

// Solves the split program when nodes may split in fractions. It uses only +, −, × and ÷, so that
// every platform takes the same steps.
//
// As many counts as there are unknowns are held at a corner of their cost, which fixes the
// unknowns. Every other count is loose: its price is the slope of one straight piece of its cost.
// The solution is optimal when each loose count lies on its piece.
class Simplex {
 public:
  // What is needed to resume from an earlier solution, even after the program has grown.
  struct Basis {
    std::vector<char> held;
    std::vector<std::int64_t> at;  // a held count's value, or a weight on a loose count's piece
  };

  // About how much the bound must rise if a count is forced to the whole number below its value,
  // or to the one above it.
  struct Penalty {
    double down;
    double up;
  };

  // `scale` is the cost of some code.
  Simplex(const SplitProgram& program, Wide scale, const KeepGoing& keepGoing);

  [[nodiscard]] const Basis& basis() const { return basis_; }
  void resume(Basis basis);

  // Solves the program with its present ranges and returns a true lower bound. It ends early once
  // the bound reaches `enough`, or when it is told to stop.
  Wide solve(Wide enough);
  [[nodiscard]] bool wasStopped() const { return stopped_; }

  // A count's value in the last solution.
  [[nodiscard]] double valueOf(int count) const { return values_[count]; }
  Penalty penaltyOf(int count);

 private:
  struct Piece {
    double low;
    double high;
  };
  // An extra price on a loose count that no solution keeps in its range. It proves just that.
  struct Ray {
    int count = -1;
    double amount = 0;
  };

  void factor();
  void balancePrices();
  void settle(HeldCount& held);
  Wide reprice();
  void findValues();
  [[nodiscard]] int worstCount() const;
  [[nodiscard]] Piece pieceOf(int count) const;
  void express(int count);
  double step(int count, double wanted);
  void exchange(int count, int place);

  const SplitProgram& program_;
  const KeepGoing& keepGoing_;
  ExactPrices prices_;
  LongStep longStep_;
  SparseLu lu_;
  Basis basis_;
  std::vector<HeldCount> held_;  // by their places in lu_
  std::vector<Piece> pieces_;    // for each count; a held count's piece has no ends
  std::vector<double> values_;   // for each count
  std::vector<double> norms_;    // for each count: about how far a step on it moves the prices
  std::vector<double> column_;   // one count, written as a combination of the held counts
  std::vector<double> work_;
  Ray ray_;
  std::int64_t steps_ = 0;
  bool stopped_ = false;
};

}  // namespace few_ones::prefix
