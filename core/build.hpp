#pragma once

#include <span>

#include "core/codewords.hpp"
#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/scaling.hpp"

namespace few_ones {

enum class Kind { kPrefix, kAlphabetic };

// kPaper asks for the paper's shortcut for prefix codes: sort the weights, then find the best
// alphabetic code. The shortcut is not always optimal. Alphabetic codes ignore the method.
enum class Method { kExact, kPaper };

// How much of a code to work out. Each choice includes the ones before it.
enum class Detail {
  kCosts,  // no codewords are written, so their size is no limit
  kCodewords,
  kAll,  // also the entropy, the excess and the order of the codewords
};

struct Request {
  std::span<const double> weights;
  Kind kind = Kind::kPrefix;
  Method method = Method::kExact;
  Limits limits;
  Detail detail = Detail::kAll;
  Objective objective = {};
  bool patient = false;  // whether to use prefix::solvePatiently(), as the page does
};

// All the totals are in the units of the weights.
struct Code {
  Codewords codewords;
  double cost = 0;  // the total cost, Σ weight × length, whatever the objective is
  double averageLength = 0;
  double entropy = 0;
  // How much `cost` exceeds the least total cost with no limits, as a share of that least cost. If
  // the solver was stopped before it knew the least cost, the share is too high. With an objective
  // other than the default, it is worked out only for Detail::kAll.
  double excess = 0;
  // No code of this kind within the limits has a lower `outcomeCost`, if that is the objective, or
  // else a lower `cost`. The bound holds for the weights as given, even if they were rounded.
  double lowerBound = 0;
  bool optimal = false;    // whether the code is proven to be the best for the objective
  bool rounded = false;    // if true, `optimal` refers to the rounded weights
  double ones = 0;         // Σ weight × ones; it is not worked out for the default objective
  double outcomeCost = 0;  // Σ weight × (the cost of the letters); only for Minimize::kOutcomeCost
  // Whether the paper's shortcut was stopped before it finished. The code is then valid, but it may
  // not be the one that the shortcut gives.
  bool paperCutShort = false;
};

// Builds the best code for a request. This is the library's entry point. It throws InputError if
// the request has no answer. Requires that no limit and no cost is negative.
//
// Once `keepGoing` returns false, the call does only what it must to return a valid code and a true
// bound: it finishes scaling and sorting, picks a quick tree, and writes the codewords.
Code buildCode(const Request& request, const KeepGoing& keepGoing = neverStop);

// The whole numbers that buildCode() solves for. Requires valid weights.
Scaled wholeWeights(const Request& request);

// Throws kInvalidInput if the request asks for the paper's shortcut with an objective other than
// the default. The shortcut is a claim about length alone.
void validateMethod(const Request& request);

}  // namespace few_ones
