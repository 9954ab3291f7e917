#pragma once

// Finds the best prices of docs/paper.md, by linear programming. See docs/algorithms.md, "The
// bounds".

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The best way to finish a tree when nodes may split in fractions, by level from the given one.
struct Relaxation {
  std::vector<double> theta;       // the prices that give the highest bound
  std::vector<double> splitsLeft;  // after each level
  double error = 0;                // about how much a lower tolerance could add to the bound
  std::int64_t work = 0;           // Newton steps × unknowns
};

// Solves the linear relaxation, to within about `tolerance` or as nearly as doubles can. `levels`
// is a guess at how many are needed, and `cost` is no less than what remains to pay. Requires that
// the limits leave some room to spare.
// Nothing here affects which cost is found: poor prices only make the search longer.
Relaxation relax(const Problem& problem, const Level& level, int levels, Cost cost,
                 double tolerance, const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
