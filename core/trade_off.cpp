#include "core/trade_off.hpp"

#include <numeric>

#include "core/alphabetic/solve.hpp"
#include "core/error.hpp"
#include "core/prefix/solve.hpp"
#include "core/scaling.hpp"
#include "core/sorted.hpp"

namespace few_ones {
namespace {

// At most log₂ n searches, each of which is quick.
std::vector<TradeOffPoint> bySearch(Request request, const KeepGoing& keepGoing) {
  request.detail = Detail::kCosts;
  std::vector<TradeOffPoint> points;
  for (int ones = 1;; ++ones) {
    request.limits = {ones};
    const Code code = buildCode(request, keepGoing);
    points.push_back({code.cost, code.averageLength, code.optimal, code.rounded});
    if (code.excess == 0) return points;
    // Out of time, the code for fewer ones may be the best one known.
    if (!code.optimal && ones > 1 && points[ones - 2].cost < code.cost) {
      points.back() = points[ones - 2];
      points.back().optimal = false;
    }
  }
}

std::vector<TradeOffPoint> byProgram(const Request& request, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(request.weights.size());
  Scaled scaled = scale(request.weights, n);
  const bool paper = request.kind == Kind::kPrefix;
  if (paper) scaled.values = lightestFirst(scaled.values).weights;
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});

  std::vector<TradeOffPoint> points;
  const auto costs = alphabetic::costsByOnes(scaled.values, keepGoing);
  for (auto [cost, lowerBound] : costs) {
    const Limits limits = Limits{std::ssize(points) + 1}.simplified(n);
    if (paper) lowerBound = prefix::solve(scaled.values, limits, keepGoing).lowerBound;
    const bool optimal = paper ? scaled.ties(cost, lowerBound) : cost == lowerBound;
    points.push_back({finiteCost(scaled.unscale(cost)),
                      static_cast<double>(cost) / static_cast<double>(total), optimal,
                      scaled.rounded});
    if (scaled.ties(cost, costs.back().cost)) break;
  }
  return points;
}

}  // namespace

std::vector<TradeOffPoint> tradeOff(const Request& request, const KeepGoing& keepGoing) {
  validateWeights(request.weights);
  const bool exactPrefix = request.kind == Kind::kPrefix && request.method == Method::kExact;
  return exactPrefix || request.weights.size() == 1 ? bySearch(request, keepGoing)
                                                    : byProgram(request, keepGoing);
}

}  // namespace few_ones
