#pragma once

// The slope of the term G in the price bound of docs/paper.md, smoothed in a way of our own. See
// docs/algorithms.md, "The bounds".

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// How many symbols go below a level whose price is θ: those lighter than θ, smoothed.
struct Demand {
  double count = 0;
  double slope = 0;  // d count / dθ
};

// The exact count minimises lightest(r) − θr. The smoothed one is the middle of the range of r
// that come within τ of that minimum. It rises continuously with θ, it acts like a log barrier of
// weight τ between two distant weights, and it needs no sum over the symbols. O(log n).
Demand smoothedDemand(const Problem& problem, double theta, double tau);

// The slope from (θ, count) to the price at which the demand would be `wanted`. O(1).
double slopeToward(const Problem& problem, double theta, double tau, double count, double wanted);

}  // namespace few_ones::prefix
