#pragma once

// Slow answers for the objectives and the frontier. They share no code with the solvers.

#include <algorithm>
#include <map>
#include <numeric>
#include <optional>
#include <set>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "core/build.hpp"
#include "tests/core/oracles.hpp"

namespace few_ones::testing {

// The length and the ones of one codeword, or the weighted totals of both over a code.
using BitsAndOnes = std::pair<Cost, Cost>;
using Leaves = std::vector<BitsAndOnes>;

// The leaves, from left to right, of every full tree below `path` with n leaves within the limits.
inline std::set<Leaves> everyLeafList(int n, const Limits& limits, const std::string& path = "") {
  if (!wordAllowed(path, limits)) return {};
  if (n == 1) return {{{std::ssize(path), std::count(path.begin(), path.end(), '1')}}};
  std::set<Leaves> trees;
  for (int left = 1; left < n; ++left) {
    const std::set<Leaves> rights = everyLeafList(n - left, limits, path + '1');
    for (const Leaves& first : everyLeafList(left, limits, path + '0')) {
      for (const Leaves& second : rights) {
        Leaves both = first;
        both.insert(both.end(), second.begin(), second.end());
        trees.insert(both);
      }
    }
  }
  return trees;
}

// Every way in which a code of this kind can give its n symbols a length and a number of ones.
inline std::set<Leaves> everyCode(int n, Kind kind, const Limits& limits) {
  std::set<Leaves> trees = everyLeafList(n, limits);
  if (kind == Kind::kAlphabetic) return trees;
  std::set<Leaves> codes;
  for (Leaves leaves : trees) {
    std::sort(leaves.begin(), leaves.end());
    while (codes.insert(leaves).second) std::next_permutation(leaves.begin(), leaves.end());
  }
  return codes;
}

inline std::set<BitsAndOnes> everyTotal(const std::set<Leaves>& codes,
                                        const std::vector<Cost>& weights) {
  std::set<BitsAndOnes> totals;
  for (const Leaves& leaves : codes) {
    BitsAndOnes total;
    for (int i = 0; i < std::ssize(weights); ++i) {
      total.first += weights[i] * leaves[i].first;
      total.second += weights[i] * leaves[i].second;
    }
    totals.insert(total);
  }
  return totals;
}

// A pair that orders codes as the objective does.
inline std::pair<Wide, Wide> rankOf(BitsAndOnes total, const Objective& objective) {
  const auto [bits, ones] = total;
  if (objective.minimize == Minimize::kLengthThenOnes) return {bits, ones};
  return {Wide{objective.zeroCost} * (bits - ones) + Wide{objective.oneCost} * ones, 0};
}

// The corners of the lower hull, by gift wrapping: each one is the farthest of the points that the
// corner before it reaches by the steepest descent.
inline std::vector<BitsAndOnes> cornersOf(const std::set<BitsAndOnes>& totals) {
  std::vector<BitsAndOnes> corners;
  for (BitsAndOnes next = *totals.begin(); corners.empty() || next != corners.back();) {
    corners.push_back(next);
    const auto [x, y] = next;
    for (const auto& [bits, ones] : totals) {
      if (ones < y && (y - ones) * (next.first - x) >= (y - next.second) * (bits - x))
        next = {bits, ones};
    }
  }
  return corners;
}

// The alphabetic recurrence on pairs of totals, with every split tried for every path.
class CubicOnPairs {
 public:
  CubicOnPairs(const std::vector<Cost>& weights, const Limits& limits, const Objective& objective)
      : before_(weights.size() + 1), limits_(limits), objective_(objective) {
    std::partial_sum(weights.begin(), weights.end(), before_.begin() + 1);
  }

  std::optional<BitsAndOnes> best() { return best(0, static_cast<int>(before_.size()) - 1, 0, 0); }

 private:
  // For the symbols from `first` up to, but not including, `end`. A letter that no limit counts is
  // not counted here either, which keeps the tables few.
  std::optional<BitsAndOnes> best(int first, int end, int zeros, int ones) {
    const auto [known, fresh] = memo_.try_emplace({first, end, zeros, ones});
    std::optional<BitsAndOnes>& least = known->second;
    if (!fresh || !wordAllowed(std::string(zeros, '0') + std::string(ones, '1'), limits_))
      return least;
    if (end - first == 1) least = {0, 0};
    const bool zerosCount = !limits_.onlyOnes();
    const bool onesCount = zerosCount || limits_.maxOnes != kNoLimit;
    for (int split = first + 1; split < end; ++split) {
      const auto left = best(first, split, zerosCount ? zeros + 1 : 0, ones);
      const auto right = best(split, end, zeros, onesCount ? ones + 1 : 0);
      if (!left || !right) continue;
      const BitsAndOnes both{left->first + right->first + before_[end] - before_[first],
                             left->second + right->second + before_[end] - before_[split]};
      if (!least || rankOf(both, objective_) < rankOf(*least, objective_)) least = both;
    }
    return least;
  }

  std::vector<Cost> before_;
  Limits limits_;
  Objective objective_;
  std::map<std::tuple<int, int, int, int>, std::optional<BitsAndOnes>> memo_;
};

}  // namespace few_ones::testing
