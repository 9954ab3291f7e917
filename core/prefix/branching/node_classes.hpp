#pragma once

// The nodes that a tree can have, in the order of their value. Levels by value are those of Golin
// and Rote (1998). See docs/prefix-solver.md, "Levels by value".

#include <span>
#include <vector>

#include "core/limits.hpp"
#include "core/tree.hpp"

namespace few_ones::prefix {

// A node's value is the cost of the letters on its path.
inline Wide valueOf(int depth, int ones, LetterCosts costs) {
  return Wide{costs.zero} * (depth - ones) + Wide{costs.one} * ones;
}

// Nodes that may split and are interchangeable, because they have the same depth and the same
// number of ones. Where there are no limits, having the same value is enough.
struct NodeClass {
  Wide value = 0;
  int depth = 0;
  int ones = 0;
  int zeroParent = -1;  // the class whose 0-children these nodes are, or −1
  int oneParent = -1;   // the class whose 1-children they are, or −1
};

// All the nodes of one value. Each of the three counts names a prefix of the list of classes.
struct ValueLevel {
  Cost step = 0;        // the value of the next level less this one's, or 0 if there is no next
  int classes = 0;      // the classes on this level or above it
  int zeroParents = 0;  // the classes whose 0-children are on this level or above it
  int oneParents = 0;   // the classes whose 1-children are
};

// Lists the classes level by level, only as far down as it is asked to.
class NodeClasses {
 public:
  // Requires that a letter costs more than 0, and that both do if there are no limits.
  NodeClasses(int symbols, const Limits& limits, LetterCosts costs);

  // Lists the next level. Requires !isComplete(). O(classes on that level).
  void addLevel();
  // Whether the limits allow no node below the listed levels.
  [[nodiscard]] bool isComplete() const { return levels_.back().step == 0; }

  [[nodiscard]] LetterCosts costs() const { return costs_; }
  [[nodiscard]] int size() const { return static_cast<int>(classes_.size()); }
  [[nodiscard]] const NodeClass& operator[](int index) const { return classes_[index]; }
  [[nodiscard]] std::span<const ValueLevel> levels() const { return levels_; }

  // Whether the limits put an end to every path.
  [[nodiscard]] bool limitsDepth() const { return limits_.lengthBound() != kNoLimit; }
  [[nodiscard]] bool childCanSplit(int parent, int bit) const {
    return canSplit(child(parent, bit));
  }
  // The most splits that fit in the subtree of a child of this class, up to the number of symbols.
  // Requires limitsDepth().
  [[nodiscard]] int roomBelow(int parent, int bit) const;

  // Grows the tree in which splits[i] nodes of class i split. If leaves are still missing, nodes
  // below the listed levels split too, and they must have the room. The leaves have no symbols yet.
  [[nodiscard]] Tree grow(std::span<const int> splits) const;

 private:
  [[nodiscard]] NodeClass child(int parent, int bit) const;
  [[nodiscard]] bool canSplit(const NodeClass& node) const;
  void endLevel(ValueLevel level, Wide value);

  int symbols_;
  Limits limits_;
  LetterCosts costs_;
  std::vector<NodeClass> classes_;
  std::vector<ValueLevel> levels_;
  Wide nextValue_ = 0;
};

}  // namespace few_ones::prefix
