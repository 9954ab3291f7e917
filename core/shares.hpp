#pragma once

#include <optional>
#include <span>

#include "core/types.hpp"

namespace few_ones {

// The least number up to 10^7 that makes every weight whole, to within the two or three units in
// the last place that a division or two leave. Counts divided by their total give that total, less
// any common factor. Requires valid weights. O(n).
std::optional<Cost> commonDenominator(std::span<const double> weights);

}  // namespace few_ones
