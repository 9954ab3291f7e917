#include "core/practice/nodes.hpp"

#include <algorithm>

namespace few_ones::practice {

bool Node::fitsAt(int pathBits, int pathOnes, const Limits& limits) const {
  const std::int64_t spent = limits.zeroCost * (pathBits - pathOnes) + limits.oneCost * pathOnes;
  return pathOnes + onesBelow <= limits.maxOnes && pathBits + height <= limits.maxLength &&
         spent + spentBelow <= limits.budget;
}

std::vector<Node> nodesOf(const Codewords& words, Weights weights, const Limits& limits) {
  std::vector<Node> nodes{{0, static_cast<int>(words.order.size())}};
  for (int at = 0; at < std::ssize(nodes); ++at) {
    const Node node = nodes[at];
    if (std::ssize(words[words.order[node.from]]) == node.depth) continue;
    int middle = node.from;
    while (middle < node.to && words[words.order[middle]][node.depth] == '0') ++middle;
    const std::array ends{node.from, middle, node.to};
    for (int bit = 0; bit < 2; ++bit) {
      if (ends[bit] == ends[bit + 1]) continue;
      nodes[at].children[bit] = static_cast<int>(nodes.size());
      nodes.push_back({ends[bit], ends[bit + 1], node.depth + 1, node.ones + bit});
    }
  }
  const std::array letterCosts{limits.zeroCost, limits.oneCost};
  std::for_each(nodes.rbegin(), nodes.rend(), [&](Node& node) {
    if (node.isLeaf()) node.weight = weights[words.order[node.from]];
    for (int bit = 0; bit < 2; ++bit) {
      if (node.children[bit] == 0) continue;
      const Node& child = nodes[node.children[bit]];
      node.weight += child.weight;
      node.height = std::max(node.height, child.height + 1);
      node.onesBelow = std::max(node.onesBelow, child.onesBelow + bit);
      node.spentBelow = std::max(node.spentBelow, child.spentBelow + letterCosts[bit]);
    }
  });
  return nodes;
}

std::string pathTo(const Node& node, const Codewords& words) {
  return std::string(words[words.order[node.from]].substr(0, node.depth));
}

}  // namespace few_ones::practice
