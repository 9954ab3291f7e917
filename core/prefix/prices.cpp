#include "core/prefix/prices.hpp"

#include <algorithm>
#include <cmath>

namespace few_ones::prefix {
namespace {

// There are at most 2²⁰ symbols. So μ ≤ 2⁸⁵ keeps V within 2¹⁰⁵, and every bound within 2¹²⁷.
constexpr int kFractionBits = 24;
constexpr int kWorthBits = 85;

Wide fixedPrice(double theta) {
  if (!(theta > 0)) return 0;
  return static_cast<Wide>(
      std::min(std::nearbyint(std::ldexp(theta, kFractionBits)), std::ldexp(1.0, kWorthBits)));
}

}  // namespace

Prices::Prices(const Problem& problem, int firstDepth, std::span<const double> theta)
    : problem_(&problem),
      firstDepth_(firstDepth),
      leafWorth_(theta.size() + 1),
      discount_(theta.size() + 1),
      surplus_((theta.size() + 1) * (problem.classes() + 1)) {
  const Weights weights = problem.weights();
  for (int i = static_cast<int>(theta.size()) - 1; i >= 0; --i) {
    const int depth = firstDepth + i;
    const Wide price = std::min(fixedPrice(theta[i]), (Wide{1} << kWorthBits) - leafWorth_[i + 1]);
    leafWorth_[i] = leafWorth_[i + 1] + price;

    discount_[i] = discount_[i + 1];
    if (depth < problem.deepest()) {  // otherwise no symbol can lie deeper
      const auto cheap = std::partition_point(weights.begin(), weights.end(),
                                              [&](Cost weight) { return fixed(weight) < price; });
      const int count = static_cast<int>(cheap - weights.begin());
      discount_[i] += fixed(problem.lightest(count)) - price * count;
    }

    // No subtree has more than n leaves. Using that limit keeps poor prices from overflowing.
    const Wide most = leafWorth_[i] * (problem.size() - 1);
    for (int k = 0; k < problem.classes(); ++k) {
      if (!problem.canSplit(depth, k)) continue;
      const Wide ifSplit = 2 * leafWorth_[i + 1] + childSurplus(i + 1, k) - leafWorth_[i];
      surplus_[i * (problem.classes() + 1) + k] = std::clamp<Wide>(ifSplit, 0, most);
    }
  }
}

int Prices::row(int depth) const {
  return std::min(depth - firstDepth_, static_cast<int>(leafWorth_.size()) - 1);
}

Wide Prices::childSurplus(int row, int k) const {
  const int start = row * (problem_->classes() + 1);
  return surplus_[start + k] + surplus_[start + problem_->classOfOneChild(k)];
}

Wide Prices::surplus(int depth, int k) const {
  return surplus_[row(depth) * (problem_->classes() + 1) + k];
}

Wide Prices::remaining(const Level& level) const {
  const int at = row(level.depth);
  Wide bound = discount_[at] + leafWorth_[at] * level.splitsLeft;
  for (int k = 0; k < problem_->classes(); ++k) {
    if (level.open[k] > 0) bound -= surplus_[at * (problem_->classes() + 1) + k] * level.open[k];
  }
  return bound;
}

Prices::Estimate Prices::remainingIf(const Level& level, int splits) const {
  const int at = row(level.depth + 1);
  Wide bound = fixed(problem_->payment(level, splits)) + discount_[at] +
               leafWorth_[at] * (level.splitsLeft - splits);

  // The bound is least when the nodes whose children are worth the most are the ones that split.
  const auto placeInLine = [&](int k) {
    const Wide own = childSurplus(at, k);
    int ahead = 0;
    for (int other = 0; other < problem_->classes(); ++other) {
      if (level.open[other] == 0) continue;
      const Wide theirs = childSurplus(at, other);
      if (theirs > own || (theirs == own && other < k)) ahead += level.open[other];
    }
    return ahead;
  };
  Wide lastGain = 0;
  int lower = 0;  // the nodes in the classes below k
  for (int k = 0; k < problem_->classes(); ++k) {
    if (level.open[k] == 0) continue;
    const int left = splits - (problem_->fewerOnesIsBetter() ? lower : placeInLine(k));
    lower += level.open[k];
    if (left <= 0) continue;
    bound -= childSurplus(at, k) * std::min(left, level.open[k]);
    if (left <= level.open[k]) lastGain = childSurplus(at, k);
  }
  const Cost lastWeight = problem_->weights()[level.splitsLeft + splits - 1];
  return {bound, fixed(lastWeight) <= leafWorth_[at] + lastGain};
}

Wide Prices::fixed(Cost cost) { return Wide{cost} << kFractionBits; }

Cost Prices::roundUp(Wide bound) {
  if (bound <= 0) return 0;
  return static_cast<Cost>(std::min<Wide>(((bound - 1) >> kFractionBits) + 1, 2 * kMaxCost));
}

}  // namespace few_ones::prefix
