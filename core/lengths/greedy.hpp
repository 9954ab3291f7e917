#pragma once

// The exact test for a set of lengths; docs/paper.md proves it. Lengths are from 1 up.

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "core/codewords.hpp"

namespace few_ones::lengths {

// The level on which the nodes run out.
struct Shortfall {
  int length;
  int count;  // the codewords of that length
  int free;   // the nodes left for them
};

struct Placement {
  Codewords words;  // `order` lists only those that found a node
  std::optional<Shortfall> shortfall;
};

// Goes down level by level, giving each codeword the free node with the most ones. The words of
// one length ascend with their symbols. O(bits + (n + longest) log n).
Placement place(std::span<const int> lengths, std::int64_t maxOnes);

// The leftmost node that a codeword which found no place could take, if one more 1 were allowed.
// Empty if all found one, or if they fill the tree. O(bits).
std::string forbiddenNode(const Placement& placement);

// The least bound on ones with which a code exists, if one does. O((n + longest × log n) log n).
std::optional<int> leastOnes(std::span<const int> lengths);

}  // namespace few_ones::lengths
