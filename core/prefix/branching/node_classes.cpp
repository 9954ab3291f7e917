#include "core/prefix/branching/node_classes.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <tuple>

namespace few_ones::prefix {
namespace {

constexpr Wide kNoValue = Wide{1} << 126;

bool comesBefore(const NodeClass& one, const NodeClass& other) {
  return std::tie(one.value, one.depth, one.ones) < std::tie(other.value, other.depth, other.ones);
}

}  // namespace

NodeClasses::NodeClasses(int symbols, const Limits& limits, LetterCosts costs)
    : symbols_(symbols), limits_(limits), costs_(costs), classes_(1) {
  assert(limits == Limits{} ? costs.zero > 0 && costs.one > 0 : costs.zero + costs.one > 0);
  addLevel();
}

NodeClass NodeClasses::child(int parent, int bit) const {
  if (parent == size()) return {kNoValue};
  const NodeClass& above = classes_[parent];
  return {above.value + (bit == 0 ? costs_.zero : costs_.one), above.depth + 1, above.ones + bit,
          bit == 0 ? parent : -1, bit == 1 ? parent : -1};
}

// The 0-children of the classes are in order, and so are their 1-children. This merges the two.
void NodeClasses::addLevel() {
  ValueLevel level = levels_.empty() ? ValueLevel{} : levels_.back();
  const bool unlimited = limits_ == Limits{};
  while (true) {
    const NodeClass zero = child(level.zeroParents, 0);
    const NodeClass one = child(level.oneParents, 1);
    NodeClass next = std::min(zero, one, comesBefore);
    if (next.value > nextValue_) return endLevel(level, next.value);
    if (zero.value == one.value &&
        (unlimited || (zero.depth == one.depth && zero.ones == one.ones))) {
      next.zeroParent = zero.zeroParent;
      next.oneParent = one.oneParent;
    }
    level.zeroParents += next.zeroParent >= 0 ? 1 : 0;
    level.oneParents += next.oneParent >= 0 ? 1 : 0;
    if (canSplit(next)) classes_.push_back(next);
  }
}

// No full tree with n leaves has an inner node at depth n − 1.
bool NodeClasses::canSplit(const NodeClass& node) const {
  return node.depth < symbols_ - 1 && limits_.canSplit(node.depth, node.ones);
}

void NodeClasses::endLevel(ValueLevel level, Wide value) {
  level.classes = size();
  level.step = value == kNoValue ? 0 : static_cast<Cost>(value - nextValue_);
  levels_.push_back(level);
  nextValue_ = value;
}

int NodeClasses::roomBelow(int parent, int bit) const {
  const NodeClass node = child(parent, bit);
  if (!canSplit(node)) return 0;
  Limits rest = limits_;
  for (int i = 0; i < node.depth; ++i) rest = rest.after(i < node.ones ? 1 : 0);
  return shallowestTree(rest, symbols_).leaves - 1;
}

Tree NodeClasses::grow(std::span<const int> splits) const {
  Tree tree;
  std::vector<std::array<int, 2>> paths;  // the depth and the ones of each inner node
  std::vector<int> first;                 // the first inner node of each class
  const auto split = [&](int parent, int bit) {
    tree.children[parent][bit] = static_cast<int>(paths.size());
    tree.children.push_back({Tree::leaf(0), Tree::leaf(0)});
    paths.push_back({paths[parent][0] + 1, paths[parent][1] + bit});
  };
  tree.children.push_back({Tree::leaf(0), Tree::leaf(0)});
  paths.push_back({0, 0});
  first.push_back(0);
  for (int i = 1; i < std::ssize(splits); ++i) {
    first.push_back(static_cast<int>(paths.size()));
    int left = splits[i];
    for (int bit = 0; bit < 2; ++bit) {
      const int parent = bit == 0 ? classes_[i].zeroParent : classes_[i].oneParent;
      const int count = parent < 0 ? 0 : std::min(left, splits[parent]);
      for (int j = 0; j < count; ++j) split(first[parent] + j, bit);
      left -= count;
    }
  }

  const Wide horizon = classes_[splits.size() - 1].value;
  for (int place = 0; tree.leaves() < symbols_; ++place) {
    const int parent = place / 2;
    const int bit = place % 2;
    const int depth = paths[parent][0] + 1;
    const int ones = paths[parent][1] + bit;
    if (valueOf(depth, ones, costs_) > horizon && limits_.canSplit(depth, ones)) split(parent, bit);
  }
  return tree;
}

}  // namespace few_ones::prefix
