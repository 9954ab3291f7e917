#pragma once

// This file counts the room that the limits leave, as Kraft's inequality does when only the length
// is limited. See docs/prefix-solver.md, "The level search".

#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// Tells how many more splits a partly grown tree has room for. The room can run out only if the
// limits bound the depth.
class Capacity {
 public:
  // O(deepest allowed level × classes).
  explicit Capacity(const Problem& problem);

  // How many splits would fit on this level and below it, beyond those that are still needed. The
  // result is negative if the tree cannot be finished. O(classes).
  [[nodiscard]] std::int64_t spare(const Level& level) const;

  // Chooses `count` of the open nodes, beginning with those that have the most room below them.
  [[nodiscard]] std::vector<int> roomiestFirst(const Level& level, int count) const;

  // The fewest nodes that must split on this level. Requires spare(level) ≥ 0.
  [[nodiscard]] int fewestSplits(const Level& level) const;

  // The most splits that fit in the subtree of a node of class k, up to the number of symbols.
  [[nodiscard]] int below(int depth, int k) const;

 private:
  [[nodiscard]] std::vector<int> classesByRoom(int depth) const;

  const Problem& problem_;
  std::vector<int> splits_;  // at [depth × classes + k]; empty if the depth has no limit
};

}  // namespace few_ones::prefix
