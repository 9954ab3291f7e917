#include "core/alphabetic/subtrees.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "core/alphabetic/fill.hpp"
#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/shape.hpp"

namespace few_ones::alphabetic {
namespace {

// About how much of the work is in the first tables, before any subtree is solved again.
constexpr double kFirstShare = 0.6;

// Only the edges of each table are kept, which give the leftmost and rightmost paths of the tree.
// The subtrees that hang between them are much smaller, and are solved again.
class Builder {
 public:
  Builder(Weights weights, std::span<int> lengths, const KeepGoing& keepGoing)
      : weights_(weights), lengths_(lengths), keepGoing_(keepGoing) {}

  // Turns the lengths from Hu–Tucker's into those for the limits. Returns a bound on their cost.
  Cost run(const Limits& limits) {
    const Subtree whole{0, static_cast<int>(weights_.size()), 0, limits};
    const Cost lowerBound = solveSubtree(whole, lengths_);
    while (!pending_.empty()) {
      const Subtree subtree = pending_.back();
      pending_.pop_back();
      if (subtree.size <= 2 || subtree.limits.onesBound() == 1 || allWeigh(subtree, 0)) {
        place(subtree, shallowestLengths(subtree.limits, subtree.size));
      } else {
        solveSubtree(subtree, huTucker(weightsOf(subtree)));
      }
    }
    return lowerBound;
  }

 private:
  struct Subtree {
    int first;
    int size;
    int depth;
    Limits limits;
  };

  [[nodiscard]] Weights weightsOf(const Subtree& subtree) const {
    return weights_.subspan(subtree.first, subtree.size);
  }

  [[nodiscard]] bool allWeigh(const Subtree& subtree, Cost amount) const {
    const Weights weights = weightsOf(subtree);
    return std::all_of(weights.begin(), weights.end(),
                       [=](Cost weight) { return weight == amount; });
  }

  // Settles the subtree's lengths, or leaves smaller ones pending. Returns a bound on its cost.
  Cost solveSubtree(const Subtree& subtree, std::span<const int> unlimited) {
    const Limits limits = subtree.limits.simplified(subtree.size);
    const Cost floor = costOf(unlimited, weightsOf(subtree));
    if (fits(treeWithLengths(unlimited), limits)) {
      place(subtree, unlimited);
      return floor;
    }
    // For equal weights the fewest bits are best, and the tables would be slow with so many ties.
    if (std::ssize(weights_) > kMaxSymbolsWithFixedTies &&
        allWeigh(subtree, weights_[subtree.first])) {
      const std::vector<int> lengths = shallowestLengths(limits, subtree.size);
      place(subtree, lengths);
      return costOf(lengths, weightsOf(subtree));
    }
    const bool whole = subtree.depth == 0;
    const double settled = static_cast<double>(placed_) / static_cast<double>(weights_.size());
    const KeepGoing keepGoing = [&](double done) {
      return keepGoing_(whole ? kFirstShare * done : kFirstShare + (1 - kFirstShare) * settled);
    };
    const auto [layers, tables] = fill(weightsOf(subtree), limits, floor, keepGoing, !whole);
    if (!tables.finished) {
      place(subtree, shallowestLengths(limits, subtree.size));
      return floor;
    }
    followEdges(subtree, layers, tables);
    return *tables.edges[tables.root].cost;
  }

  void place(const Subtree& subtree, std::span<const int> lengths) {
    for (int i = 0; i < subtree.size; ++i) lengths_[subtree.first + i] = subtree.depth + lengths[i];
    placed_ += subtree.size;
  }

  void followEdges(const Subtree& subtree, const std::vector<Layer>& layers, const Tables& tables) {
    struct Node {
      int i;
      int j;
      int depth;
      int layer;
    };
    std::vector<Node> nodes{{0, subtree.size - 1, subtree.depth, tables.root}};
    while (!nodes.empty()) {
      const auto [i, j, depth, at] = nodes.back();
      nodes.pop_back();
      const Edges& edges = tables.edges[at];
      const std::vector<int>& splits = i == 0 ? edges.firstRow : edges.lastColumn;
      const bool onEdge = !splits.empty() && (i == 0 || j == subtree.size - 1);
      const Subtree rest{subtree.first + i, j - i + 1, depth, layers[at].limits};
      if (i == j || !onEdge || allWeigh(rest, 0)) {
        pending_.push_back(rest);
        continue;
      }
      const int split = splits[i == 0 ? j : i];
      nodes.push_back({i, split - 1, depth + 1, layers[at].zero});
      nodes.push_back({split, j, depth + 1, layers[at].one});
    }
  }

  Weights weights_;
  std::span<int> lengths_;
  const KeepGoing& keepGoing_;
  std::vector<Subtree> pending_;
  int placed_ = 0;  // the symbols whose lengths are settled
};

}  // namespace

Solution solveBySubtrees(Weights weights, const Limits& limits, std::span<const int> unlimited,
                         const KeepGoing& keepGoing) {
  // Bands are narrow where the 1 is the dearer letter. Where the 0 is, solve the mirror image.
  const bool mirrored = limits.zeroCost > limits.oneCost && limits.maxOnes == kNoLimit &&
                        std::ssize(weights) > kMaxSymbolsWithFixedTies;
  std::vector<Cost> inOrder(weights.begin(), weights.end());
  std::vector<int> lengths(unlimited.begin(), unlimited.end());
  Limits solved = limits;
  if (mirrored) {
    std::reverse(inOrder.begin(), inOrder.end());
    std::reverse(lengths.begin(), lengths.end());
    std::swap(solved.zeroCost, solved.oneCost);
  }
  const Cost lowerBound = Builder(inOrder, lengths, keepGoing).run(solved);
  if (mirrored) std::reverse(lengths.begin(), lengths.end());
  return {treeWithLengths(lengths), lowerBound, costOf(unlimited, weights)};
}

}  // namespace few_ones::alphabetic
