#pragma once

// This file gives a smoothed slope of the term G in the price bound of docs/paper.md. See
// docs/prefix-solver.md, "The bounds of the level search".

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The demand is the number of symbols that go below a level whose price is θ. It is the number of
// weights below θ, smoothed.
struct Demand {
  double count = 0;
  double slope = 0;  // d count / dθ
};

// The exact demand is the r that minimizes lightest(r) − θr. The smoothed demand is the middle of
// the range of r that come within τ of that minimum. It rises continuously with θ, and between two
// distant weights it acts like a log barrier of weight τ. It takes O(log n) time, because it needs
// no sum over the symbols.
Demand smoothedDemand(const Problem& problem, double theta, double tau);

// The slope of the line from (θ, count) to the price at which the demand would be `wanted`. O(1).
double slopeToward(const Problem& problem, double theta, double tau, double count, double wanted);

}  // namespace few_ones::prefix
