#pragma once

#include <optional>
#include <span>

#include "core/types.hpp"

namespace few_ones {

// The least number up to 10^7 that makes every weight whole when multiplied by it. It allows for
// the error that one or two divisions leave in a double. For counts that were divided by their
// total, the result is that total without any common factor. Requires valid weights. It takes O(n)
// time.
std::optional<Cost> commonDenominator(std::span<const double> weights);

}  // namespace few_ones
