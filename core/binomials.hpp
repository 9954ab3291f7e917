#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <limits>

namespace few_ones {

// The number of bit strings of this length with at most `ones` ones, or `cap` if that is less. It
// is the sum of the binomial coefficients (length choose i) over i ≤ ones. Requires that cap ×
// length fits in a Number. It takes O(min(ones, log cap)) time.
template <class Number>
Number wordsWithin(std::int64_t length, std::int64_t ones, Number cap) {
  Number sum = 0;
  Number term = 1;
  for (std::int64_t i = 0; i <= std::min(ones, length); ++i) {
    sum += term;
    if (sum >= cap) return cap;
    assert(std::numeric_limits<Number>::has_infinity ||
           term <= std::numeric_limits<Number>::max() / static_cast<Number>(length + 1));
    term = term * static_cast<Number>(length - i) / static_cast<Number>(i + 1);
  }
  return sum;
}

}  // namespace few_ones
