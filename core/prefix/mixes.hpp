#pragma once

// Where a 0 costs more than a 1 and the ones are limited too, it matters which classes of nodes
// split on a level. See docs/prefix-solver.md, "A costly 0".

#include <functional>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// A mix says how many open nodes of each class split. This lists the mixes of one total, in the
// order of nextSplit(), and skips whole ranges of them that cannot meet a requirement.
class Mixes {
 public:
  // The requirement Σ mix[k] × gains[k] ≥ least.
  struct Requirement {
    std::vector<Wide> gains;
    Wide least = 0;
  };
  using Test = std::function<bool(std::span<const int> mix)>;

  Mixes(std::span<const int> open, int splits, std::vector<Requirement> requirements);

  // Calls `visit` on each mix that meets all requirements, until it returns false. A range of mixes
  // is also skipped if `isNeedless` holds for the most that each class splits in that range.
  void forEach(const Test& visit, const Test& isNeedless);
  // How many mixes there are, skipped ones included. O(classes × splits).
  [[nodiscard]] double count() const;

 private:
  bool fill(int classes, int splits, const Test& visit, const Test& isNeedless);
  [[nodiscard]] bool canMeet(int requirement, int classes, int splits) const;
  void set(int k, int count);

  std::span<const int> open_;
  int splits_;
  std::vector<Requirement>
      requirements_;                      // `least` is what the classes not yet set must still gain
  std::vector<std::vector<int>> byGain_;  // for each requirement: the open classes, best first
  std::vector<int> mix_;
  std::vector<int> most_;
};

}  // namespace few_ones::prefix
