#include "core/practice/moves.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <vector>

#include "core/practice/exercise.hpp"
#include "core/review.hpp"
#include "core/scaling.hpp"
#include "core/word_list.hpp"

namespace few_ones::practice {
namespace {

struct Node {
  int from;  // its codewords, as places in `order`
  int to;
  int depth = 0;
  int ones = 0;                   // on the path to it
  std::array<int, 2> children{};  // 0 where there is none
  int onesBelow = 0;              // the most on a path from it to a leaf
  Cost weight = 0;

  [[nodiscard]] bool isLeaf() const { return children[0] + children[1] == 0; }
};

// Each node comes before its children. Without weights, every node weighs 0.
std::vector<Node> nodesOf(const Codewords& words, Weights weights) {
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
  std::for_each(nodes.rbegin(), nodes.rend(), [&](Node& node) {
    if (node.isLeaf() && !weights.empty()) node.weight = weights[words.order[node.from]];
    for (int bit = 0; bit < 2; ++bit) {
      if (node.children[bit] == 0) continue;
      const Node& child = nodes[node.children[bit]];
      node.weight += child.weight;
      node.onesBelow = std::max(node.onesBelow, child.onesBelow + bit);
    }
  });
  return nodes;
}

std::string pathTo(const Node& node, const Codewords& words) {
  return std::string(words[words.order[node.from]].substr(0, node.depth));
}

// The best move so far. A simpler kind wins, however little it saves.
struct Choice {
  MoveKind kind = MoveKind::kNone;
  int simplicity = 0;
  Cost saving = 0;
  const Node* first = nullptr;
  const Node* second = nullptr;

  void consider(const Choice& other) {
    if (other.saving <= 0 || other.simplicity < simplicity) return;
    if (other.simplicity > simplicity || other.saving > saving) *this = other;
  }
};

void considerExchanges(const std::vector<Node>& nodes, std::int64_t maxOnes, Choice& choice) {
  for (const Node& low : nodes) {
    for (const Node& high : nodes) {
      if (high.depth >= low.depth) break;
      if (std::max(high.ones + low.onesBelow, low.ones + high.onesBelow) > maxOnes) continue;
      // An ancestor is never lighter, so it saves nothing.
      const Cost saving = (low.weight - high.weight) * (low.depth - high.depth);
      const int simplicity = low.isLeaf() && high.isLeaf() ? 2 : 1;
      choice.consider({MoveKind::kExchange, simplicity, saving, &low, &high});
    }
  }
}

// From ((outer, inner), uncle) to (outer, (inner, uncle)), and its mirror image.
void considerRotations(const std::vector<Node>& nodes, std::int64_t maxOnes, Choice& choice) {
  for (const Node& top : nodes) {
    if (top.children[0] == 0 || top.children[1] == 0) continue;
    for (int side = 0; side < 2; ++side) {
      const Node& parent = nodes[top.children[side]];
      if (parent.children[0] == 0 || parent.children[1] == 0) continue;
      const Node& outer = nodes[parent.children[side]];
      const Node& inner = nodes[parent.children[1 - side]];
      const Node& uncle = nodes[top.children[1 - side]];
      // Only an uncle on the right gains a 1.
      if (side == 0 && top.ones + 2 + uncle.onesBelow > maxOnes) continue;
      choice.consider({MoveKind::kRotate, 1, outer.weight - uncle.weight, &inner, &uncle});
    }
  }
}

}  // namespace

Move flipToSaveOnes(const Codewords& words, std::int64_t maxOnes) {
  assert(faultsOf(words, Kind::kPrefix, {}).empty());
  const std::vector<Node> nodes = nodesOf(words, {});
  std::vector<int> ones;
  for (const int symbol : words.order) ones.push_back(static_cast<int>(onesIn(words[symbol])));
  Choice choice;
  for (const Node& node : nodes) {
    if (node.isLeaf()) continue;
    Cost saving = 0;
    for (int at = node.from; at < node.to; ++at) {
      const bool isOne = words[words.order[at]][node.depth] == '1';
      if (isOne && ones[at] > maxOnes) ++saving;
      if (!isOne && ones[at] >= maxOnes) --saving;
    }
    choice.consider({MoveKind::kFlip, 1, saving, &node});
  }
  if (choice.first == nullptr) return {};
  return {choice.kind, pathTo(*choice.first, words), {}};
}

Move moveToSaveBits(const Codewords& words, const Request& request) {
  assert(faultsOf(words, request.kind, request.limits).empty());
  const Scaled scaled = scale(request.weights, kMaxExerciseLength);
  const std::vector<Node> nodes = nodesOf(words, scaled.values);
  Choice choice;
  for (const Node& node : nodes) {
    if ((node.children[0] == 0) == (node.children[1] == 0)) continue;
    choice.consider({MoveKind::kLift, 3, node.weight, &node, &node});
  }
  // Lone children above weights of 0 can make the nodes too many to try in pairs.
  if (request.kind == Kind::kAlphabetic) {
    considerRotations(nodes, request.limits.maxOnes, choice);
  } else if (nodes.size() < 2 * request.weights.size() + kMaxExerciseLength) {
    considerExchanges(nodes, request.limits.maxOnes, choice);
  }
  if (choice.first == nullptr) return {};
  return {choice.kind, pathTo(*choice.first, words), pathTo(*choice.second, words),
          scaled.unscale(choice.saving)};
}

}  // namespace few_ones::practice
