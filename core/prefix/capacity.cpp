#include "core/prefix/capacity.hpp"

#include <algorithm>
#include <cassert>

namespace few_ones::prefix {

Capacity::Capacity(const Problem& problem) : problem_(problem) {
  if (!problem.limitsDepth()) return;
  const int levels = problem.deepest();
  splits_.resize(static_cast<std::size_t>(levels + 1) * problem.classes());
  for (int depth = levels - 1; depth >= 0; --depth) {
    for (int k = 0; k < problem.classes(); ++k) {
      if (!problem.canSplit(depth, k)) continue;
      const int room = 1 + below(depth + 1, k) + below(depth + 1, problem.classOfOneChild(k));
      splits_[depth * problem.classes() + k] = std::min(room, problem.size());
    }
  }
}

int Capacity::below(int depth, int k) const {
  if (k == problem_.classes()) return 0;
  return splits_.empty() ? problem_.size() : splits_[depth * problem_.classes() + k];
}

std::vector<int> Capacity::classesByRoom(int depth) const {
  std::vector<int> order(problem_.classes());
  for (int k = 0; k < problem_.classes(); ++k) {
    int place = k;
    for (; place > 0 && below(depth, order[place - 1]) < below(depth, k); --place) {
      order[place] = order[place - 1];
    }
    order[place] = k;
  }
  return order;
}

std::int64_t Capacity::spare(const Level& level) const {
  std::int64_t room = -level.splitsLeft;
  for (int k = 0; k < problem_.classes(); ++k) {
    room += std::int64_t{level.open[k]} * below(level.depth, k);
  }
  return room;
}

std::vector<int> Capacity::roomiestFirst(const Level& level, int count) const {
  std::vector<int> taken(level.open.size());
  for (const int k : classesByRoom(level.depth)) {
    taken[k] = std::min(level.open[k], count);
    count -= taken[k];
  }
  return taken;
}

int Capacity::fewestSplits(const Level& level) const {
  assert(spare(level) >= 0);
  if (splits_.empty()) return 1;
  int splits = 0;
  int needed = level.splitsLeft;
  for (const int k : classesByRoom(level.depth)) {
    const int each = below(level.depth, k);
    if (needed <= 0 || each == 0) break;
    const int count = std::min(level.open[k], (needed + each - 1) / each);
    splits += count;
    needed -= count * each;
  }
  return splits;
}

}  // namespace few_ones::prefix
