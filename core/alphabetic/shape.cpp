#include "core/alphabetic/shape.hpp"

#include <cassert>
#include <utility>

namespace few_ones::alphabetic {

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

}  // namespace few_ones::alphabetic
