#pragma once

#include "core/build.hpp"
#include "core/error.hpp"
#include "core/feasibility.hpp"
#include "core/scaling.hpp"

namespace few_ones {

// The number of symbols, if they have a code and are from 2 to `most`. Otherwise throws InputError.
inline int steppableSize(const Request& request, int most) {
  validateWeights(request.weights);
  const int n = static_cast<int>(request.weights.size());
  requireRoom(request.limits, n);
  if (n == 1) throw InputError(Failure::kInvalidInput, "One symbol takes no steps to code.");
  if (n <= most) return n;
  throw InputError(Failure::kTooLarge, "Steps are shown for up to " + grouped(most) +
                                           " symbols, and there are " + grouped(n) + ".");
}

// A step calls its totals the best, so none may come from a search that was cut short.
inline void requireFinished(bool finished) {
  if (finished) return;
  throw InputError(Failure::kTooLarge, "With these limits, the steps take too long to work out.");
}

}  // namespace few_ones
