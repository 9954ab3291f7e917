// Hu and Tucker, "Optimal computer search trees and variable-length alphabetical codes" (1971).
//
// The algorithm merges the lightest pair of nodes that have no unmerged leaf between them, taking
// the leftmost pair on a tie, until one node is left. The depths of the leaves in that tree are the
// lengths of an optimal alphabetic code.

#include "core/alphabetic/hu_tucker.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <queue>
#include <tuple>
#include <utility>

#include "core/progress.hpp"

namespace few_ones::alphabetic {
namespace {

constexpr int kNone = -1;
// Each symbol gets a tiny extra weight, so that ties go to the code with the fewest bits in all.
// The extra weights are too small to add up to one unit of cost in any code.
constexpr int kTraceBits = 41;
constexpr Wide kEndWeight = Wide{1} << 120;

class Merger {
 public:
  // Nodes 1 to n are the leaves. Nodes 0 and n + 1 are very heavy, and mark the two ends.
  explicit Merger(Weights weights) : n_(static_cast<int>(weights.size())), gaps_(n_ + 2) {
    nodes_.reserve(2 * weights.size() + 1);
    for (int i = 0; i <= n_ + 1; ++i) {
      const bool end = i == 0 || i > n_;
      nodes_.push_back({end ? kEndWeight : (Wide{weights[i - 1]} << kTraceBits) + 1, i});
      gaps_[i].previous = i - 1;
      gaps_[i].next = i + 1;
    }
  }

  // Returns an empty list if it is told to stop.
  std::vector<int> lengths(const KeepGoing& keepGoing) {
    // The first offers take little time beside the merges.
    const KeepGoing atStart = [&](double /*done*/) { return keepGoing(0); };
    Pacer offering(atStart, n_);
    for (int gap = 1; gap < n_; ++gap) {
      if (!offering.advance()) return {};
      offer(gap);
    }
    Pacer merging(keepGoing, n_);
    while (std::ssize(nodes_) < 2 * n_ + 1) {
      const Offer best = offers_.top();
      offers_.pop();
      if (best.version != gaps_[best.gap].version) continue;
      if (!merging.advance()) return {};
      merge(best.gap);
    }
    std::vector<int> depths(nodes_.size());
    for (int node = 2 * n_ - 1; node > 0; --node) {
      if (nodes_[node].parent != kNone) depths[node] = depths[nodes_[node].parent] + 1;
    }
    return {depths.begin() + 1, depths.begin() + 1 + n_};
  }

 private:
  struct Node {
    Wide weight;
    int position;
    int parent = kNone;
    std::array<int, 2> heap{kNone, kNone};  // its children in a skew heap
  };
  // A gap holds the merged nodes between two unmerged leaves. It has the number of the left leaf.
  struct Gap {
    int previous = kNone;
    int next = kNone;
    int heap = kNone;
    int version = 0;
  };
  // The lightest pair of a gap. It is out of date once the gap's version has changed.
  struct Offer {
    Wide weight;
    int gap;
    int version;
    bool operator<(const Offer& other) const {
      return std::tie(other.weight, other.gap) < std::tie(weight, gap);
    }
  };

  [[nodiscard]] bool lighter(int a, int b) const {
    if (a == kNone || b == kNone) return a != kNone;
    return std::tie(nodes_[a].weight, nodes_[a].position) <
           std::tie(nodes_[b].weight, nodes_[b].position);
  }

  int meld(int a, int b) {
    int root = kNone;
    int* hole = &root;
    while (a != kNone && b != kNone) {
      if (lighter(b, a)) std::swap(a, b);
      *hole = a;
      auto& [left, right] = nodes_[a].heap;
      a = right;
      right = left;
      hole = &left;
    }
    *hole = a == kNone ? b : a;
    return root;
  }

  [[nodiscard]] std::array<int, 2> lightestPair(int gap) const {
    std::array<int, 2> pair{gap, gaps_[gap].next};
    if (lighter(pair[1], pair[0])) std::swap(pair[0], pair[1]);
    const int top = gaps_[gap].heap;
    if (top == kNone) return pair;
    for (const int node : {top, nodes_[top].heap[0], nodes_[top].heap[1]}) {
      if (lighter(node, pair[1])) pair[1] = node;
      if (lighter(pair[1], pair[0])) std::swap(pair[0], pair[1]);
    }
    return pair;
  }

  void offer(int gap) {
    const auto [a, b] = lightestPair(gap);
    ++gaps_[gap].version;
    offers_.push({nodes_[a].weight + nodes_[b].weight, gap, gaps_[gap].version});
  }

  // Takes a leaf away, which joins the gaps on its two sides. Returns the joined gap.
  int removeLeaf(int leaf) {
    Gap& after = gaps_[leaf];
    Gap& before = gaps_[after.previous];
    before.heap = meld(before.heap, after.heap);
    before.next = after.next;
    gaps_[after.next].previous = after.previous;
    ++after.version;
    return after.previous;
  }

  void merge(int gap) {
    const auto [a, b] = lightestPair(gap);
    const int merged = static_cast<int>(nodes_.size());
    nodes_.push_back(
        {nodes_[a].weight + nodes_[b].weight, std::min(nodes_[a].position, nodes_[b].position)});
    for (const int node : {a, b}) {
      nodes_[node].parent = merged;
      if (node > n_) gaps_[gap].heap = meld(nodes_[node].heap[0], nodes_[node].heap[1]);
    }
    for (const int node : {a, b}) {
      if (node <= n_) gap = removeLeaf(node);
    }
    gaps_[gap].heap = meld(gaps_[gap].heap, merged);
    offer(gap);
  }

  int n_;
  std::vector<Node> nodes_;
  std::vector<Gap> gaps_;
  std::priority_queue<Offer> offers_;
};

}  // namespace

std::vector<int> huTucker(Weights weights, const KeepGoing& keepGoing) {
  assert(weights.size() >= 2);
  if (std::ssize(weights) >= kStepsPerCall && !keepGoing(0)) return {};
  return Merger(weights).lengths(keepGoing);
}

}  // namespace few_ones::alphabetic
