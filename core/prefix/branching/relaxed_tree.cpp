#include "core/prefix/branching/relaxed_tree.hpp"

#include <algorithm>
#include <cmath>

namespace few_ones::prefix {
namespace {

constexpr double kWhole = 1e-6;  // a value this near to a whole number counts as whole

}  // namespace

double RelaxedTree::total(int unknown) const {
  const int count = program_.totalOf(unknown);
  const auto low = static_cast<double>(program_.count(count).low);
  const auto high = static_cast<double>(program_.count(count).high);
  return simplex_.valueOf(count) > low ? std::min(simplex_.valueOf(count), high) : low;
}

bool RelaxedTree::isFractional(int unknown) const {
  return std::abs(total(unknown) - std::nearbyint(total(unknown))) > kWhole;
}

double RelaxedTree::overflow() const {
  const double symbols = simplex_.valueOf(program_.overflow()) - program_.zeroWeights();
  return symbols > kWhole && !classes_.isComplete() ? symbols : 0;
}

bool RelaxedTree::lacksBud() const {
  return !classes_.isComplete() && program_.count(program_.buds()).low == 0 &&
         total(program_.unknowns() - 1) < program_.symbols() - 1 - kWhole &&
         simplex_.valueOf(program_.buds()) < 1 - kWhole;
}

std::vector<int> RelaxedTree::rounded() const {
  std::vector<int> totals(program_.unknowns(), 1);
  for (int i = 1; i < program_.unknowns(); ++i) {
    int nodes = 0;
    for (const int parent : {classes_[i].zeroParent, classes_[i].oneParent}) {
      if (parent >= 0) nodes += totals[parent] - (parent > 0 ? totals[parent - 1] : 0);
    }
    const int wanted = static_cast<int>(std::nearbyint(total(i)));
    totals[i] = std::clamp(wanted, totals[i - 1], totals[i - 1] + nodes);
  }
  return totals;
}

RelaxedTree::Cut RelaxedTree::cutAt(int unknown) const {
  const int count = program_.totalOf(unknown);
  const int below = std::min(static_cast<int>(total(unknown) + kWhole),
                             static_cast<int>(program_.count(count).high) - 1);
  return {count, below, total(unknown) - below > 0.5};
}

RelaxedTree::Cut RelaxedTree::bestCut(double gap) const {
  // The cost depends only on the totals at the ends of the levels, so those come first.
  constexpr double kLeastPenalty = 0.01;
  constexpr int kMostTried = 100;
  int best = -1;
  int tried = 0;
  double most = 0;
  int previous = -1;
  for (const ValueLevel& level : classes_.levels()) {
    const int unknown = level.classes - 1;
    if (unknown == previous || !isFractional(unknown)) continue;
    previous = unknown;
    const auto [down, up] = simplex_.penaltyOf(unknown);
    const double score = std::clamp(down, kLeastPenalty, gap) * std::clamp(up, kLeastPenalty, gap);
    if (score > most) best = unknown;
    most = std::max(most, score);
    if (++tried == kMostTried) break;
  }
  if (best >= 0) return cutAt(best);

  // Whole totals on every level may still have no whole mix of classes.
  for (int unknown = 1; unknown < program_.unknowns(); ++unknown) {
    if (isFractional(unknown)) return cutAt(unknown);
  }
  // Rounding errors have kept the bound from confirming a whole solution.
  for (int unknown = 1; unknown < program_.unknowns(); ++unknown) {
    const SplitProgram::Count& range = program_.count(program_.totalOf(unknown));
    if (range.low < range.high) return cutAt(unknown);
  }
  return {};
}

}  // namespace few_ones::prefix
