#pragma once

#include <array>
#include <span>
#include <vector>

#include "core/limits.hpp"
#include "core/objective.hpp"
#include "core/types.hpp"

namespace few_ones {

// A full binary tree with two leaves or more. Node 0 is the root, and each node comes before its
// children.
struct Tree {
  // The 0-child and the 1-child of each inner node. A child is an inner node's index, or
  // leaf(symbol).
  std::vector<std::array<int, 2>> children;

  static constexpr int leaf(int symbol) { return ~symbol; }
  static constexpr int symbolOf(int leaf) { return ~leaf; }
  static constexpr bool isLeaf(int node) { return node < 0; }

  [[nodiscard]] int leaves() const { return static_cast<int>(children.size()) + 1; }
};

// A tree for the least total cost, and what is proven about that cost.
struct Solution {
  Tree tree;
  Cost lowerBound = 0;
  // The least total cost with no limits at all. It is only a lower bound on that cost if the solver
  // was stopped before it knew better.
  Cost unlimitedCost = 0;
  bool paperCutShort = false;  // whether paperMethod() was stopped before it had its own tree
};

// A tree for any objective, and what is proven about the best one.
struct Minimum {
  Tree tree;
  // No code within the limits has a lower value. The value is the total outcome cost for
  // kOutcomeCost, and the total cost, Σ weight × length, for the other two objectives.
  Wide lowerBound = 0;
  // For kLengthThenOnes: no code with the least total cost has a lower Σ weight × ones.
  Cost onesBound = 0;
  bool optimal = false;  // whether the tree is proven best for the whole objective
};

// The two totals of a code from which every objective follows.
struct Totals {
  Wide cost = 0;  // Σ weight × length
  Wide ones = 0;  // Σ weight × ones

  [[nodiscard]] Wide costWith(LetterCosts letters) const {
    return letters.zero * (cost - ones) + letters.one * ones;
  }
};

// Gives each child the value extend(its parent's value, its parent, its bit), and calls
// visit(symbol, value) on each leaf. Unlike a walk from left to right, it reads memory in order.
template <class Value, class Extend, class Visit>
void passDown(const Tree& tree, Value root, Extend extend, Visit visit) {
  std::vector<Value> values(tree.children.size());
  values[0] = root;
  for (int node = 0; node < std::ssize(values); ++node) {
    const Value own = values[node];
    for (int bit = 0; bit < 2; ++bit) {
      const int child = tree.children[node][bit];
      const Value value = extend(own, node, bit);
      if (Tree::isLeaf(child)) {
        visit(Tree::symbolOf(child), value);
      } else {
        values[child] = value;
      }
    }
  }
}

// Each of these takes O(n) time.
std::vector<int> lengthsOf(const Tree& tree);
std::vector<int> onesOf(const Tree& tree);  // the number of ones in each symbol's codeword
std::vector<std::uint32_t> leftToRight(const Tree& tree);  // the symbols, in the leaves' order
Totals totalsOf(const Tree& tree, Weights weights);
Cost costOf(std::span<const int> lengths, Weights weights);
bool fits(const Tree& tree, const Limits& limits);
int mostOnes(const Tree& tree);

}  // namespace few_ones
