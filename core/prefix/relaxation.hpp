#pragma once

// This file finds the best prices for the bound in docs/paper.md, by linear programming. See
// docs/prefix-solver.md, "The bounds of the level search".

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The best way to finish a tree if nodes may split in fractions. Its lists have one entry for each
// level, beginning with the given one.
struct Relaxation {
  std::vector<double> theta;       // the prices that give the highest bound
  std::vector<double> splitsLeft;  // after each level
  double error = 0;                // about how much a lower tolerance could add to the bound
  std::int64_t work = 0;           // Newton steps × unknowns
};

// Solves the linear relaxation to within about `tolerance`, or as precisely as doubles allow.
// `levels` is a guess at how many levels are needed, and `cost` is at least what remains to be
// paid. Requires that the limits leave some room to spare. The result never changes which cost the
// search finds: poor prices only make it take longer.
Relaxation relax(const Problem& problem, const Level& level, int levels, Cost cost,
                 double tolerance, const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
