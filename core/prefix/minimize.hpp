#pragma once

// The prefix solver for every objective. See docs/prefix-solver.md.

#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// A tree, and what is proven about the best one.
struct Minimum {
  Tree tree;
  // No code within the limits has a lower value. The value is the total outcome cost for
  // kOutcomeCost, and the total cost, Σ weight × length, for the other two objectives.
  Wide lowerBound = 0;
  // For kLengthThenOnes: no code with the least total cost has a lower Σ weight × ones.
  Cost onesBound = 0;
  bool optimal = false;  // whether the tree is proven best for the whole objective
};

// Returns the best prefix code for the objective, or the best one found so far if it is told to
// stop or runs out of memory. Requires two weights or more, simplified limits that have room for
// them, and a total weight within objective.maxWeightTimesHeight().
Minimum minimize(Weights weights, const Limits& limits, const Objective& objective,
                 const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
