#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/tree.hpp"

namespace few_ones {

// The codeword of symbol i is bits[starts[i] .. starts[i + 1]), written with the characters 0
// and 1.
struct Codewords {
  std::string bits;
  std::vector<std::uint32_t> starts;
  std::vector<std::uint32_t> order;  // the symbols, from the leftmost leaf to the rightmost

  std::string_view operator[](int symbol) const {
    return {bits.data() + starts[symbol], starts[symbol + 1] - starts[symbol]};
  }
};

constexpr std::int64_t kMaxBits = 1 << 28;

// Throws kTooLarge if codewords with this many bits in all are too large to write.
void requireWritable(std::int64_t bits);

// Codewords of these lengths that are all 0s. `order` is left empty. It calls requireWritable()
// before it takes the memory.
Codewords blankWords(std::span<const int> lengths);

// The same, but the codewords are the paths of a tree. It takes O(bits) time, and reports its
// progress to keepGoing. It always finishes, because there is no result without the codewords.
Codewords codewordsOf(const Tree& tree, const KeepGoing& keepGoing = neverStop);

std::vector<int> lengthsOf(const Codewords& words);

}  // namespace few_ones
