#pragma once

#include "core/build.hpp"
#include "core/error.hpp"
#include "core/feasibility.hpp"
#include "core/scaling.hpp"

namespace few_ones {

// Returns the number of symbols. Throws InputError unless there are 2 to `most` of them, and a code
// exists for them.
inline int steppableSize(const Request& request, int most) {
  validateWeights(request.weights);
  const int n = static_cast<int>(request.weights.size());
  requireRoom(request.limits, n);
  if (n == 1) throw InputError(Failure::kInvalidInput, "A single symbol needs no steps.");
  if (n <= most) return n;
  throw InputError(Failure::kTooLarge, "Steps are shown for up to " + grouped(most) +
                                           " symbols, and there are " + grouped(n) + ".");
}

// A step presents its totals as the best possible, so they must not come from a search that was
// stopped early.
inline void requireFinished(bool finished) {
  if (finished) return;
  throw InputError(Failure::kTooLarge, "With these limits, the steps take too long to work out.");
}

}  // namespace few_ones
