#pragma once

// Counts the room that the limits leave, as Kraft's inequality does where only length is limited.
// See docs/algorithms.md, "The search".

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// How many more splits a partly grown tree has room for. Only a limit on depth can make it run out.
class Capacity {
 public:
  // O(deepest allowed level × classes).
  explicit Capacity(const Problem& problem);

  // The splits that this level and those below could hold beyond the ones still to make.
  // Negative when the tree cannot be finished. O(classes), like the rest.
  [[nodiscard]] std::int64_t spare(const Level& level) const;

  // `count` of the open nodes, those with the most room below them first.
  [[nodiscard]] std::vector<int> roomiestFirst(const Level& level, int count) const;

  // The fewest nodes that must split on this level. Requires spare(level) ≥ 0.
  [[nodiscard]] int fewestSplits(const Level& level) const;

  // The most splits that fit in the subtree of a node of class k, up to the number of symbols.
  [[nodiscard]] int below(int depth, int k) const;

 private:
  [[nodiscard]] std::vector<int> classesByRoom(int depth) const;

  const Problem& problem_;
  std::vector<int> splits_;  // at [depth × classes + k], capped at n; empty without a depth limit
};

}  // namespace few_ones::prefix
