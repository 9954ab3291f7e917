#pragma once

// The prefix solver for every objective. See docs/prefix-solver.md.

#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// Returns the best prefix code for the objective, or the best one found so far if it is told to
// stop or runs out of memory. Requires two weights or more, simplified limits that have room for
// them, and a total weight within objective.maxWeightTimesHeight().
Minimum minimize(Weights weights, const Limits& limits, const Objective& objective,
                 const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
