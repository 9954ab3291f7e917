#include "core/prefix/mixes.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace few_ones::prefix {

Mixes::Mixes(std::span<const int> open, int splits, std::vector<Requirement> requirements)
    : open_(open), splits_(splits), requirements_(std::move(requirements)), mix_(open.size()) {
  for (const Requirement& requirement : requirements_) {
    std::vector<int>& order = byGain_.emplace_back();
    order.reserve(open.size());
    for (int k = 0; k < std::ssize(open); ++k) {
      if (open[k] > 0) order.push_back(k);
    }
    std::sort(order.begin(), order.end(), [&](int one, int other) {
      return requirement.gains[one] > requirement.gains[other];
    });
  }
}

void Mixes::forEach(const Test& visit, const Test& isNeedless) {
  fill(static_cast<int>(open_.size()), splits_, visit, isNeedless);
}

// Shares out `splits` among the first so many classes. Returns false once the visits should end.
bool Mixes::fill(int classes, int splits, const Test& visit, const Test& isNeedless) {
  for (int requirement = 0; requirement < std::ssize(requirements_); ++requirement) {
    if (!canMeet(requirement, classes, splits)) return true;
  }
  if (splits == 0) return visit(mix_);
  int k = classes - 1;
  while (open_[k] == 0) --k;
  const int lower = std::accumulate(open_.begin(), open_.begin() + k, 0);
  if (lower > 0 && lower + open_[k] > splits) {
    most_ = mix_;
    for (int unset = 0; unset <= k; ++unset) most_[unset] = std::min(open_[unset], splits);
    if (isNeedless(most_)) return true;
  }
  bool going = true;
  for (int count = std::max(0, splits - lower); going && count <= std::min(open_[k], splits);
       ++count) {
    set(k, count);
    going = fill(k, splits - count, visit, isNeedless);
  }
  set(k, 0);
  return going;
}

bool Mixes::canMeet(int requirement, int classes, int splits) const {
  Wide lacking = requirements_[requirement].least;
  for (const int k : byGain_[requirement]) {
    if (lacking <= 0 || splits == 0) break;
    if (k >= classes) continue;
    const int count = std::min(open_[k], splits);
    lacking -= requirements_[requirement].gains[k] * count;
    splits -= count;
  }
  return lacking <= 0;
}

void Mixes::set(int k, int count) {
  const int change = count - mix_[k];
  if (change == 0) return;
  for (Requirement& requirement : requirements_) {
    requirement.least -= change == 1 ? requirement.gains[k] : requirement.gains[k] * change;
  }
  mix_[k] = count;
}

double Mixes::count() const {
  std::vector<double> ways(splits_ + 1);  // of splitting so many nodes of the classes so far
  ways[0] = 1;
  for (const int nodes : open_) {
    if (nodes == 0) continue;
    std::partial_sum(ways.begin(), ways.end(), ways.begin());
    for (int total = splits_; total > nodes; --total) ways[total] -= ways[total - nodes - 1];
  }
  return ways[splits_];
}

}  // namespace few_ones::prefix
