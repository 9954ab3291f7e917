#include "core/minimize.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/alphabetic/solve.hpp"
#include "core/estimates.hpp"
#include "core/prefix/minimize.hpp"

namespace few_ones {

Scaled scaleForObjective(std::span<const double> weights, Kind kind, const Objective& objective,
                         int depth, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  // The alphabetic tables hold the cost of every comb, and use 128 bits where they must.
  if (kind == Kind::kAlphabetic)
    return scaleToTotal(weights, kMaxCost / std::max(n, depth), keepGoing);
  // Large weights may still fit once they are divided by their common divisor.
  Scaled scaled = scaleToTotal(weights, kMaxCost / depth, keepGoing);
  const Cost maxTotal = objective.maxWeightTimesHeight() / depth;
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});
  return total <= maxTotal ? std::move(scaled) : scaleToTotal(weights, maxTotal, keepGoing);
}

Minimum minimizeTree(Weights weights, Kind kind, const Limits& limits, const Objective& objective,
                     const KeepGoing& keepGoing) {
  auto* minimize = kind == Kind::kAlphabetic ? alphabetic::minimize : prefix::minimize;
  Minimum found = minimize(weights, limits, objective, keepGoing);
  if (found.optimal) return found;

  const LetterCosts letters = objective.letterCosts();
  found.lowerBound = std::max(found.lowerBound, entropyBound(weights, letters));
  found.optimal = objective.minimize != Minimize::kLengthThenOnes &&
                  found.lowerBound == totalsOf(found.tree, weights).costWith(letters);
  return found;
}

}  // namespace few_ones
