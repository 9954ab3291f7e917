#pragma once

#include "core/limits.hpp"
#include "core/tree.hpp"

namespace few_ones {

// The paper's shortcut for prefix codes (arXiv 2501.11129, Theorem 2): the best alphabetic code for
// the weights in ascending order. It is not always optimal, so the lower bound comes from the exact
// prefix search. It has the same requirements and errors as alphabetic::solve.
Solution paperMethod(Weights weights, const Limits& limits, const KeepGoing& keepGoing);

}  // namespace few_ones
