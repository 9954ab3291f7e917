#include "core/alphabetic/shape.hpp"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <utility>

#include "core/estimates.hpp"

namespace few_ones::alphabetic {
namespace {

// The lengths of the tree that sends about `zeroShare` of the weight at each node to its 0-child.
// The list is empty if that tree breaks the limits.
std::vector<int> lengthsBySplitting(Weights weights, const Limits& limits, double zeroShare) {
  struct Part {
    int first;
    int end;
    int depth;
    int ones;
  };
  const int n = static_cast<int>(weights.size());
  std::vector<Cost> before(n + 1);
  std::partial_sum(weights.begin(), weights.end(), before.begin() + 1);
  std::vector<int> lengths(n);
  std::vector<Part> parts{{0, n, 0, 0}};
  while (!parts.empty()) {
    const auto [first, end, depth, ones] = parts.back();
    parts.pop_back();
    if (!limits.allows(depth, ones)) return {};
    if (end - first == 1) {
      lengths[first] = depth;
      continue;
    }
    int split = (first + end) / 2;
    if (const auto weight = static_cast<double>(before[end] - before[first]); weight > 0) {
      const Cost ideal = before[first] + static_cast<Cost>(weight * zeroShare);
      split = static_cast<int>(std::lower_bound(&before[first + 1], &before[end - 1], ideal) -
                               before.data());
      if (split > first + 1 && ideal - before[split - 1] < before[split] - ideal) --split;
    }
    parts.push_back({split, end, depth + 1, ones + 1});
    parts.push_back({first, split, depth + 1, ones});
  }
  return lengths;
}

}  // namespace

Tree treeWithLengths(std::span<const int> lengths) {
  const int n = static_cast<int>(lengths.size());
  Tree tree;
  tree.children.resize(n - 1);
  std::vector<std::pair<int, int>> waiting;  // 0-children, with their depths
  int unused = n - 1;                        // the root is made last, and must be node 0
  for (int symbol = 0; symbol < n; ++symbol) {
    int node = Tree::leaf(symbol);
    int depth = lengths[symbol];
    for (; !waiting.empty() && waiting.back().second == depth; --depth) {
      --unused;
      tree.children[unused] = {waiting.back().first, node};
      waiting.pop_back();
      node = unused;
    }
    waiting.emplace_back(node, depth);
  }
  assert(waiting.size() == 1 && waiting[0].second == 0 && "a full tree has these depths");
  return tree;
}

std::vector<int> shallowestLengths(const Limits& limits, int n) {
  ShallowestTree shape = shallowestTree(limits, n);
  std::vector<int> lengths;
  std::vector<std::pair<int, int>> pending{{0, 0}};
  while (!pending.empty()) {
    const auto [depth, ones] = pending.back();
    pending.pop_back();
    const bool lastLevel = depth + 1 == shape.height;
    const bool wanted = lastLevel ? shape.lastSplits > 0 : depth < shape.height;
    if (wanted && limits.canSplit(depth, ones)) {
      if (lastLevel) --shape.lastSplits;
      pending.emplace_back(depth + 1, ones + 1);
      pending.emplace_back(depth + 1, ones);
    } else {
      lengths.push_back(depth);
    }
  }
  return lengths;
}

std::vector<int> quickLengths(Weights weights, const Limits& limits, LetterCosts letters) {
  std::vector<int> shallowest = shallowestLengths(limits, static_cast<int>(weights.size()));
  std::vector<int> split = lengthsBySplitting(weights, limits, idealZeroShare(letters));
  const auto cost = [&](std::span<const int> lengths) {
    return totalsOf(treeWithLengths(lengths), weights).costWith(letters);
  };
  return !split.empty() && cost(split) < cost(shallowest) ? std::move(split)
                                                          : std::move(shallowest);
}

}  // namespace few_ones::alphabetic
