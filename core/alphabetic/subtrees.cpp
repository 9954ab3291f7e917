#include "core/alphabetic/subtrees.hpp"

#include <algorithm>
#include <cassert>
#include <utility>
#include <vector>

#include "core/alphabetic/fill.hpp"
#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/shape.hpp"
#include "core/progress.hpp"

namespace few_ones::alphabetic {
namespace {

// About how much of the work goes into the first tables, before any subtree is solved again.
constexpr double kFirstShare = 0.6;

// Only the edges of each table are kept, and they give the leftmost and the rightmost path of the
// tree. The subtrees that hang between those paths are much smaller, and are solved again.
class Builder {
 public:
  // The result goes into `lengths`. If the letters cost the same, it must hold the lengths from
  // huTucker() on entry.
  Builder(Weights weights, LetterCosts letters, std::span<int> lengths, const KeepGoing& keepGoing)
      : weights_(weights),
        letters_(letters),
        lengths_(lengths),
        phases_(keepGoing),
        keepGoing_(phases_.next(1)) {}

  // Finds the lengths for the limits, and returns a lower bound on their cost.
  Wide run(const Limits& limits) {
    const Subtree whole{0, static_cast<int>(weights_.size()), 0, limits};
    const Wide lowerBound = solveSubtree(whole, isForLength() ? lengths_ : std::span<int>());
    const KeepGoing keepGoing = [&](double /*done*/) { return keepGoing_(settledShare()); };
    Pacer pacer(keepGoing, whole.size);
    while (!pending_.empty()) {
      const Subtree subtree = pending_.back();
      pending_.pop_back();
      pacer.advance(subtree.size);
      if (subtree.size <= 2 || subtree.limits.onesBound() == 1 || allWeigh(subtree, 0)) {
        place(subtree, shallowestLengths(subtree.limits, subtree.size));
      } else if (isForLength() && !phases_.stopped()) {
        solveSubtree(subtree, huTucker(weightsOf(subtree), keepGoing));
      } else {
        solveSubtree(subtree, {});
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

  [[nodiscard]] bool isForLength() const { return letters_ == LetterCosts{}; }

  // The progress once the first tables are filled.
  [[nodiscard]] double settledShare() const {
    return kFirstShare + (1 - kFirstShare) * placed_ / static_cast<double>(weights_.size());
  }

  [[nodiscard]] Weights weightsOf(const Subtree& subtree) const {
    return weights_.subspan(subtree.first, subtree.size);
  }

  [[nodiscard]] bool allWeigh(const Subtree& subtree, Cost amount) const {
    const Weights weights = weightsOf(subtree);
    return std::all_of(weights.begin(), weights.end(),
                       [=](Cost weight) { return weight == amount; });
  }

  // Settles the subtree's lengths, or leaves smaller subtrees pending. Returns a lower bound on its
  // cost. `unlimited` holds the lengths from huTucker(), or is empty where they do not apply.
  Wide solveSubtree(const Subtree& subtree, std::span<const int> unlimited) {
    const Weights weights = weightsOf(subtree);
    const Limits limits = subtree.limits.simplified(subtree.size);
    const Cost floor = unlimited.empty() ? -1 : costOf(unlimited, weights);
    if (!unlimited.empty() && (limits == Limits{} || fits(treeWithLengths(unlimited), limits))) {
      place(subtree, unlimited);
      return floor;
    }
    // For equal weights the fewest bits are best, and the tables would be slow with so many ties.
    if (isForLength() && std::ssize(weights_) > kMaxSymbolsWithFixedTies &&
        allWeigh(subtree, weights[0])) {
      const std::vector<int> lengths = shallowestLengths(limits, subtree.size);
      place(subtree, lengths);
      return costOf(lengths, weights);
    }
    if (!phases_.stopped()) {
      const bool whole = subtree.depth == 0;
      const KeepGoing keepGoing = [&](double done) {
        return keepGoing_(whole ? kFirstShare * done : settledShare());
      };
      const auto [layers, tables] =
          fill(weights, limits, floor, keepGoing, !whole, kMaxTableBytes, letters_);
      if (tables.finished) {
        followEdges(subtree, layers, tables);
        return *tables.edges[tables.root].cost;
      }
    }
    place(subtree, quickLengths(weights, limits, letters_));
    return std::max(floor, Cost{0});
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
  LetterCosts letters_;
  std::span<int> lengths_;
  Phases phases_;
  KeepGoing keepGoing_;
  std::vector<Subtree> pending_;
  int placed_ = 0;  // the number of symbols whose lengths are settled
};

// Runs a Builder, on the mirror image of the problem where that is quicker. Returns its bound.
Wide findLengths(Weights weights, Limits limits, LetterCosts letters, std::vector<int>& lengths,
                 const KeepGoing& keepGoing) {
  // Bands are narrow where a 1 uses more of the budget than a 0. The mirror image makes it so.
  const bool mirrored = limits.zeroCost > limits.oneCost && limits.maxOnes == kNoLimit &&
                        std::ssize(weights) > kMaxSymbolsWithFixedTies;
  if (!mirrored) return Builder(weights, letters, lengths, keepGoing).run(limits);

  const std::vector<Cost> reversed(weights.rbegin(), weights.rend());
  std::reverse(lengths.begin(), lengths.end());
  std::swap(limits.zeroCost, limits.oneCost);
  const Wide lowerBound =
      Builder(reversed, {letters.one, letters.zero}, lengths, keepGoing).run(limits);
  std::reverse(lengths.begin(), lengths.end());
  return lowerBound;
}

}  // namespace

Solution solveBySubtrees(Weights weights, const Limits& limits, std::span<const int> unlimited,
                         const KeepGoing& keepGoing) {
  std::vector<int> lengths(unlimited.begin(), unlimited.end());
  const Wide lowerBound = findLengths(weights, limits, {}, lengths, keepGoing);
  return {treeWithLengths(lengths), static_cast<Cost>(lowerBound), costOf(unlimited, weights)};
}

Minimum minimizeBySubtrees(Weights weights, const Limits& limits, LetterCosts letters,
                           const KeepGoing& keepGoing) {
  assert(letters.zero != letters.one);
  std::vector<int> lengths(weights.size());
  const Wide lowerBound = findLengths(weights, limits, letters, lengths, keepGoing);
  Minimum found{treeWithLengths(lengths), lowerBound};
  found.optimal = totalsOf(found.tree, weights).costWith(letters) == lowerBound;
  return found;
}

}  // namespace few_ones::alphabetic
