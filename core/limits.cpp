#include "core/limits.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

namespace few_ones {
namespace {

std::int64_t affordable(std::int64_t budget, std::int64_t price) {
  return price == 0 || budget == kNoLimit ? kNoLimit : budget / price;
}

std::int64_t spend(std::int64_t limit, std::int64_t amount) {
  return limit == kNoLimit ? kNoLimit : limit - amount;
}

}  // namespace

std::int64_t Limits::onesBound() const {
  return std::min({maxOnes, maxLength, affordable(budget, oneCost)});
}

std::int64_t Limits::lengthBound() const {
  return std::min({maxLength, affordable(budget, std::min(zeroCost, oneCost)),
                   affordable(budget, zeroCost) + maxOnes});
}

Limits Limits::after(int bit) const {
  assert(canSplit(0, 0));
  return {spend(maxOnes, bit), spend(maxLength, 1), zeroCost, oneCost,
          spend(budget, bit == 1 ? oneCost : zeroCost)};
}

Limits Limits::simplified(int n) const {
  Limits simple = *this;
  if (zeroCost == 0) simple.maxOnes = std::min(maxOnes, affordable(budget, oneCost));
  if (zeroCost == oneCost) simple.maxLength = lengthBound();

  const std::int64_t length = std::min<std::int64_t>(simple.maxLength, n - 1);
  const std::int64_t ones = std::min(simple.maxOnes, length);
  if (simple.allows(length, 0) && simple.allows(length, ones)) {
    simple = {simple.maxOnes, simple.maxLength};
  }
  if (ones >= std::min(length, affordable(simple.budget, oneCost))) simple.maxOnes = kNoLimit;
  if (length >=
      std::min<std::int64_t>(n - 1, affordable(simple.budget, std::min(zeroCost, oneCost)))) {
    simple.maxLength = kNoLimit;
  }
  return simple;
}

ShallowestTree shallowestTree(const Limits& limits, int n) {
  ShallowestTree tree;
  std::vector<int> nodes{1};  // on the last level, by their ones beyond `fewest`
  std::vector<int> below;
  int fewest = 0;
  while (tree.leaves < n) {
    below.assign(nodes.size() + 1, 0);
    int splits = 0;
    for (int k = 0; k < std::ssize(nodes); ++k) {
      if (!limits.canSplit(tree.height, fewest + k)) continue;
      const int count = std::min(nodes[k], n - tree.leaves - splits);
      below[k] += count;
      below[k + 1] += count;
      splits += count;
    }
    if (splits == 0) break;
    tree.bits += std::int64_t{splits} * (tree.height + 2);
    tree.leaves += splits;
    tree.lastSplits = splits;
    ++tree.height;

    while (below.back() == 0) below.pop_back();
    const auto first = std::find_if(below.begin(), below.end(), [](int c) { return c > 0; });
    fewest += static_cast<int>(first - below.begin());
    nodes.assign(first, below.end());
  }
  return tree;
}

}  // namespace few_ones
