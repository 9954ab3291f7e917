#include "core/prefix/branching/relaxed_tree.hpp"

#include <algorithm>
#include <cmath>

namespace few_ones::prefix {
namespace {

constexpr double kWhole = 1e-6;  // a value this near to a whole number counts as whole

}  // namespace

double RelaxedTree::valueOf(int count) const {
  const auto low = static_cast<double>(program_.count(count).low);
  const auto high = static_cast<double>(program_.count(count).high);
  return simplex_.valueOf(count) > low ? std::min(simplex_.valueOf(count), high) : low;
}

bool RelaxedTree::isFractional(int count) const {
  return std::abs(valueOf(count) - std::nearbyint(valueOf(count))) > kWhole;
}

double RelaxedTree::overflow() const {
  const double symbols = simplex_.valueOf(program_.overflow()) - program_.zeroWeights();
  return symbols > kWhole && !classes_.isComplete() ? symbols : 0;
}

bool RelaxedTree::lacksBud() const {
  return !classes_.isComplete() && program_.count(program_.buds()).low == 0 &&
         valueOf(program_.totalOf(program_.unknowns() - 1)) < program_.symbols() - 1 - kWhole &&
         simplex_.valueOf(program_.buds()) < 1 - kWhole;
}

std::vector<int> RelaxedTree::rounded() const {
  const auto splittableChildren = [&](int parent) {
    return (classes_.childCanSplit(parent, 0) ? 1 : 0) +
           (classes_.childCanSplit(parent, 1) ? 1 : 0);
  };
  std::vector<int> totals(program_.unknowns(), 1);
  int later = splittableChildren(0);  // the nodes so far that lie in later classes
  for (int i = 1; i < program_.unknowns(); ++i) {
    int nodes = 0;
    for (const int parent : {classes_[i].zeroParent, classes_[i].oneParent}) {
      if (parent >= 0) nodes += totals[parent] - (parent > 0 ? totals[parent - 1] : 0);
    }
    later -= nodes;
    int splits = static_cast<int>(std::nearbyint(valueOf(program_.totalOf(i)))) - totals[i - 1];
    // The tree must not end while it still needs leaves.
    const int fewest = later == 0 && totals[i - 1] < program_.symbols() - 1 ? 1 : 0;
    splits = std::min(std::max(splits, fewest), nodes);
    totals[i] = totals[i - 1] + splits;
    later += splits * splittableChildren(i);
  }
  return totals;
}

RelaxedTree::Cut RelaxedTree::cutAt(int count) const {
  const int below = std::min(static_cast<int>(valueOf(count) + kWhole),
                             static_cast<int>(program_.count(count).high) - 1);
  return {count, below, valueOf(count) - below > 0.5};
}

// The cost depends only on the totals at the ends of the levels, so those are the counts to branch
// on. If one letter costs far more than the other, the tree has a long spine with small subtrees
// along it. A total then mixes subtrees that have little to do with each other, and the splits of
// a single class often make the better branch.
std::vector<int> RelaxedTree::candidates() const {
  constexpr int kMostCandidates = 100;
  const auto [zero, one] = classes_.costs();
  const bool lopsided = std::max(zero, one) > 2 * std::min(zero, one);
  std::vector<int> counts;
  int first = 0;  // class of the level
  for (const ValueLevel& level : classes_.levels()) {
    if (first == level.classes) continue;
    const int total = program_.totalOf(level.classes - 1);
    if (isFractional(total)) counts.push_back(total);
    for (int i = first; lopsided && i < level.classes; ++i) {
      if (isFractional(program_.splitsOf(i))) counts.push_back(program_.splitsOf(i));
    }
    if (std::ssize(counts) >= kMostCandidates) break;
    first = level.classes;
  }
  return counts;
}

RelaxedTree::Cut RelaxedTree::bestCut(double gap) const {
  constexpr double kLeastPenalty = 0.01;
  int best = -1;
  double most = 0;
  for (const int count : candidates()) {
    const auto [down, up] = simplex_.penaltyOf(count);
    const double score = std::clamp(down, kLeastPenalty, gap) * std::clamp(up, kLeastPenalty, gap);
    if (score > most) best = count;
    most = std::max(most, score);
  }
  if (best >= 0) return cutAt(best);

  // Whole totals on every level may still have no whole mix of classes.
  for (int unknown = 1; unknown < program_.unknowns(); ++unknown) {
    if (isFractional(program_.totalOf(unknown))) return cutAt(program_.totalOf(unknown));
  }
  // Rounding errors have kept the bound from confirming a whole solution.
  for (int unknown = 1; unknown < program_.unknowns(); ++unknown) {
    const int count = program_.totalOf(unknown);
    if (program_.count(count).low < program_.count(count).high) return cutAt(count);
  }
  return {};
}

}  // namespace few_ones::prefix
