#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/codewords.hpp"

namespace few_ones {

// Reads a string of 0s and 1s with a prefix code, and returns the symbols of the message. If the
// bits at some place match no codeword, or the string ends inside a codeword, it throws
// kInvalidInput with a message that names the place. Requires that `words.order` is sorted.
// Takes O(bits × log n) time.
std::vector<std::uint32_t> decode(const Codewords& words, std::string_view bits);

}  // namespace few_ones
