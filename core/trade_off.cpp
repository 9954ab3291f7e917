#include "core/trade_off.hpp"

#include <numeric>

#include "core/alphabetic/solve.hpp"
#include "core/error.hpp"
#include "core/prefix/solve.hpp"
#include "core/progress.hpp"
#include "core/scaling.hpp"
#include "core/sorted.hpp"

namespace few_ones {
namespace {

TradeOffPoint pointOfCode(const Code& code) {
  return {code.cost, code.averageLength, code.optimal, code.rounded, code.ones, code.outcomeCost};
}

// Whether a code is as good for the objective as the best one, apart from rounding.
bool isAsGood(const Code& code, const Code& best, Minimize minimize) {
  const double slack = code.rounded || best.rounded ? 1 + 1e-9 : 1;
  if (minimize == Minimize::kOutcomeCost) return code.outcomeCost <= best.outcomeCost * slack;
  return code.cost <= best.cost * slack && code.ones <= best.ones * slack;
}

// For an objective other than the default, each D is solved by itself.
std::vector<TradeOffPoint> byObjective(Request request, const KeepGoing& keepGoing) {
  request.detail = Detail::kCosts;
  request.limits = {};
  Phases phases(keepGoing);
  const Code best = buildCode(request, phases.next(0));
  std::vector<TradeOffPoint> points;
  for (int ones = 1;; ++ones) {
    request.limits = {ones};
    const Code code = buildCode(request, phases.next(0));
    points.push_back(pointOfCode(code));
    const bool reached = isAsGood(code, best, request.objective.minimize);
    if (!reached && phases.next(0)(0) && ones + 1 < std::ssize(request.weights)) continue;
    // A list that ends too early must not look complete.
    points.back().optimal = code.optimal && best.optimal && reached;
    return points;
  }
}

// For the shortest prefix codes there are at most log₂ n searches, and each of them is quick.
std::vector<TradeOffPoint> bySearch(Request request, const KeepGoing& keepGoing) {
  request.detail = Detail::kCosts;
  Phases phases(keepGoing);
  std::vector<TradeOffPoint> points;
  for (int ones = 1;; ++ones) {
    request.limits = {ones};
    const Code code = buildCode(request, phases.next(0));
    points.push_back(pointOfCode(code));
    if (code.excess == 0) return points;
    // If time ran out, the code for fewer ones may be the best one known.
    if (!code.optimal && ones > 1 && points[ones - 2].cost < code.cost) {
      points.back() = points[ones - 2];
      points.back().optimal = false;
    }
  }
}

// One pass over the layers gives the cost for every D.
std::vector<TradeOffPoint> byProgram(const Request& request, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(request.weights.size());
  Phases phases(keepGoing);
  Scaled scaled = scaleToTotal(request.weights, kMaxCost / n, phases.next(0));
  const bool paper = request.kind == Kind::kPrefix;
  if (paper) scaled.values = lightestFirst(scaled.values, phases.next(0)).weights;
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});

  std::vector<TradeOffPoint> points;
  const auto costs = alphabetic::costsByOnes(scaled.values, phases.next(1));
  for (auto [cost, lowerBound] : costs) {
    const Limits limits = Limits{std::ssize(points) + 1}.simplified(n);
    const bool cutShort = paper && cost > lowerBound;
    if (paper) lowerBound = prefix::solve(scaled.values, limits, phases.next(0)).lowerBound;
    const bool optimal = paper ? scaled.ties(cost, lowerBound) : cost == lowerBound;
    points.push_back({finiteCost(scaled.unscale(cost)),
                      static_cast<double>(cost) / static_cast<double>(total), optimal,
                      scaled.rounded, 0, 0, cutShort});
    if (scaled.ties(cost, costs.back().lowerBound)) break;
  }
  return points;
}

}  // namespace

std::vector<TradeOffPoint> tradeOff(const Request& request, const KeepGoing& keepGoing) {
  validateWeights(request.weights);
  validateMethod(request);
  if (request.objective.minimize != Minimize::kLength) return byObjective(request, keepGoing);
  const bool exactPrefix = request.kind == Kind::kPrefix && request.method == Method::kExact;
  return exactPrefix || request.weights.size() == 1 ? bySearch(request, keepGoing)
                                                    : byProgram(request, keepGoing);
}

}  // namespace few_ones
