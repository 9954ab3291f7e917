#pragma once

#include <span>

#include "core/codewords.hpp"
#include "core/limits.hpp"
#include "core/scaling.hpp"

namespace few_ones {

enum class Kind { kPrefix, kAlphabetic };
enum class Method { kExact, kPaper };

// How much of a code to work out. Each choice adds to the one before it.
enum class Detail {
  kCosts,  // then no code is too large to write
  kCodewords,
  kAll,  // the entropy, and the order of the codewords
};

struct Request {
  std::span<const double> weights;
  Kind kind = Kind::kPrefix;
  Method method = Method::kExact;
  Limits limits;
  Detail detail = Detail::kAll;
};

// Costs are in the units of the weights.
struct Code {
  Codewords codewords;
  double cost = 0;
  double averageLength = 0;
  double entropy = 0;
  double excess = 0;  // over the best code with no limits, as a share of that code's cost
  double lowerBound =
      0;  // no code of this kind within the limits costs less, for the weights as given
  bool optimal = false;  // proven: the cost meets the bound
  bool rounded = false;  // then `optimal` speaks of the rounded weights
};

// The library's entry point. Throws InputError. Limits must not be negative.
Code buildCode(const Request& request, const KeepGoing& keepGoing = neverStop);

// The whole numbers that buildCode() solves for. Requires valid weights.
Scaled wholeWeights(const Request& request);

}  // namespace few_ones
