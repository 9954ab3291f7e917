#pragma once

#include <cstdint>

namespace few_ones {

constexpr std::int64_t kNoLimit = std::int64_t{1} << 60;
constexpr std::int64_t kMaxLetterCost = 1'000'000'000'000;

// Which pairs (length, ones) a codeword may have. Deleting a letter from an allowed word leaves
// an allowed word, so some optimal tree is full: both solvers rely on that.
struct Limits {
  std::int64_t maxOnes = kNoLimit;
  std::int64_t maxLength = kNoLimit;
  std::int64_t zeroCost = 0;  // at most kMaxLetterCost, like oneCost
  std::int64_t oneCost = 0;
  std::int64_t budget = kNoLimit;

  [[nodiscard]] bool allows(std::int64_t length, std::int64_t ones) const {
    return ones <= maxOnes && length <= maxLength &&
           zeroCost * (length - ones) + oneCost * ones <= budget;
  }

  // Whether both children of such a node are allowed.
  [[nodiscard]] bool canSplit(std::int64_t length, std::int64_t ones) const {
    return allows(length + 1, ones) && allows(length + 1, ones + 1);
  }

  [[nodiscard]] bool onlyOnes() const { return maxLength == kNoLimit && budget == kNoLimit; }

  // Upper bounds on an allowed word's length and ones, or kNoLimit.
  [[nodiscard]] std::int64_t lengthBound() const;
  [[nodiscard]] std::int64_t onesBound() const;

  // The limits on the rest of a word that starts with this bit. Requires canSplit(0, 0).
  [[nodiscard]] Limits after(int bit) const;

  // The same limits on full trees with n leaves, less every part that cannot bind. Costs that
  // amount to a bound on ones or on length become that bound.
  [[nodiscard]] Limits simplified(int n) const;

  bool operator==(const Limits&) const = default;
};

// The tree in which every node splits that may, cut off once it has n leaves. No allowed tree
// has more leaves, and none with as many is lower or has fewer bits in all its codewords.
struct ShallowestTree {
  int leaves = 1;
  int height = 0;
  int lastSplits = 0;  // on the level above the deepest leaves
  std::int64_t bits = 0;
};

// O(height × log n).
ShallowestTree shallowestTree(const Limits& limits, int n);

// What the solvers require: two symbols or more, and simplified limits that have room for them.
inline bool isSolvable(const Limits& limits, int n) {
  return n >= 2 && limits == limits.simplified(n) && shallowestTree(limits, n).leaves == n;
}

}  // namespace few_ones
