#include "core/prefix/problem.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

namespace few_ones::prefix {

Problem::Problem(std::vector<Cost> ascending, const Limits& limits)
    : weights_(std::move(ascending)),
      sums_(weights_.size() + 1),
      limits_(limits),
      countsOnes_(limits.maxOnes != kNoLimit || limits.budget != kNoLimit),
      classes_(countsOnes_ ? static_cast<int>(std::min<Cost>(limits.onesBound(), size())) : 1),
      deepest_(limits.lengthBound() == kNoLimit ? size() : 0) {
  assert(isSolvable(limits, size()));
  assert(std::is_sorted(weights_.begin(), weights_.end()));
  std::partial_sum(weights_.begin(), weights_.end(), sums_.begin() + 1);
  const auto cheapestClass = [&] {
    return fewerOnesIsBetter() ? 0 : std::min(deepest_, classes_ - 1);
  };
  while (deepest_ < size() && canSplit(deepest_, cheapestClass())) ++deepest_;
}

Problem Problem::startingAt(Level level) const {
  Problem rest = *this;
  rest.start_ = std::move(level);
  return rest;
}

Level Problem::root() const {
  if (start_.depth > 0) return start_;
  Level level{0, size() - 1, std::vector<int>(classes_)};
  level.open[0] = 1;
  return level;
}

Level Problem::below(const Level& level, std::span<const int> split) const {
  Level next{
      level.depth + 1, level.splitsLeft - std::accumulate(split.begin(), split.end(), 0), {}};
  openChildren(split, next);
  return next;
}

void Problem::openChildren(std::span<const int> split, Level& next) const {
  next.open.assign(classes_ + 1, 0);
  for (int k = 0; k < classes_; ++k) {
    next.open[k] += split[k];
    next.open[classOfOneChild(k)] += split[k];
  }
  next.open.pop_back();
  // Open nodes beyond the number of remaining splits are of no use. Leaving them out lets more
  // states dominate each other.
  int useful = next.splitsLeft;
  for (int k = 0; k < classes_; ++k) {
    next.open[k] = canSplit(next.depth, k) ? std::min(next.open[k], useful) : 0;
    if (fewerOnesIsBetter()) useful -= next.open[k];
  }
}

Cost Problem::cost(const Plan& plan) const {
  Cost total = 0;
  int splitsLeft = size() - 1;
  for (const int splits : plan.splits) {
    total += lightest(splitsLeft + splits);
    splitsLeft -= splits;
  }
  return total;
}

int mostSplits(const Level& level) {
  return std::min(level.splitsLeft, std::accumulate(level.open.begin(), level.open.end(), 0));
}

std::vector<int> fewestOnesFirst(std::span<const int> open, int count) {
  std::vector<int> taken(open.size());
  for (int k = 0; k < std::ssize(open); ++k) {
    taken[k] = std::min(open[k], count);
    count -= taken[k];
  }
  return taken;
}

bool nextSplit(std::span<const int> open, std::vector<int>& split) {
  int carried = 0;
  for (int k = 0; k < std::ssize(open); ++k) {
    if (carried == 0 || split[k] == open[k]) {
      carried += split[k];
      continue;
    }
    ++split[k];
    const std::vector<int> lower = fewestOnesFirst(open.first(k), carried - 1);
    std::copy(lower.begin(), lower.end(), split.begin());
    return true;
  }
  return false;
}

}  // namespace few_ones::prefix
