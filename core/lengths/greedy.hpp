#pragma once

// The exact test of whether a code with given lengths exists. docs/paper.md proves it. Every call
// here requires lengths of 1 or more.

#include <cstdint>
#include <optional>
#include <span>
#include <string>

#include "core/codewords.hpp"

namespace few_ones::lengths {

// The first level that has fewer free nodes than codewords.
struct Shortfall {
  int length;
  int count;  // how many codewords have that length
  int free;   // how many nodes within the limit are free for them
};

struct Placement {
  Codewords words;  // its `order` lists only the symbols that found a node
  std::optional<Shortfall> shortfall;
};

// Goes down the tree level by level, and gives each codeword the free node with the most ones.
// Among symbols of one length, an earlier symbol gets a codeword further left.
// O(bits + (n + longest) log n).
Placement place(std::span<const int> lengths, std::int64_t maxOnes);

// Returns the leftmost node that an unplaced codeword could take if one more 1 were allowed. The
// result is empty if all the codewords were placed, or if the placed ones fill the tree. O(bits).
std::string forbiddenNode(const Placement& placement);

// Returns the least limit on ones that allows a code, or nothing if no limit does.
// O((n + longest × log n) log n).
std::optional<int> leastOnes(std::span<const int> lengths);

}  // namespace few_ones::lengths
