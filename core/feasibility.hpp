#pragma once

#include "core/limits.hpp"

namespace few_ones {

// Throws kInfeasible unless n ≥ 1 codewords fit within the limits. The message says which limit
// to raise, and the least value that is enough.
void requireRoom(const Limits& limits, int n);

}  // namespace few_ones
