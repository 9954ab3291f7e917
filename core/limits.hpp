#pragma once

#include <cstdint>

namespace few_ones {

constexpr std::int64_t kNoLimit = std::int64_t{1} << 60;
constexpr std::int64_t kMaxLetterCost = 1'000'000'000'000;

// The limits say which pairs (length, ones) a codeword may have. Deleting a letter from an allowed
// codeword leaves an allowed codeword. Some optimal tree is therefore full, which means that every
// inner node has two children. Both solvers rely on that.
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

  // Whether both children are allowed for a node with this length and these ones.
  [[nodiscard]] bool canSplit(std::int64_t length, std::int64_t ones) const {
    return allows(length + 1, ones) && allows(length + 1, ones + 1);
  }

  [[nodiscard]] bool onlyOnes() const { return maxLength == kNoLimit && budget == kNoLimit; }

  // Upper bounds on the length and on the ones of an allowed codeword, or kNoLimit.
  [[nodiscard]] std::int64_t lengthBound() const;
  [[nodiscard]] std::int64_t onesBound() const;

  // The limits on the rest of a codeword that starts with this bit. Requires canSplit(0, 0).
  [[nodiscard]] Limits after(int bit) const;

  // Limits that allow the same full trees with n leaves, without any limit that cannot bind. A
  // budget that amounts to a limit on ones or to a maximum length is replaced by that limit.
  [[nodiscard]] Limits simplified(int n) const;

  bool operator==(const Limits&) const = default;
};

// The shallowest tree is grown level by level. Every node that the limits allow to split is split,
// until there are n leaves. If it has fewer than n leaves, so has every allowed tree. No allowed
// tree with as many leaves is lower, or has fewer bits in all its codewords.
struct ShallowestTree {
  int leaves = 1;
  int height = 0;
  int lastSplits = 0;  // the nodes that split on the level above the deepest leaves
  std::int64_t bits = 0;
};

// It takes O(height × log n) time.
ShallowestTree shallowestTree(const Limits& limits, int n);

// What the solvers require: two symbols or more, and simplified limits that have room for them.
inline bool isSolvable(const Limits& limits, int n) {
  return n >= 2 && limits == limits.simplified(n) && shallowestTree(limits, n).leaves == n;
}

}  // namespace few_ones
