#include "core/build.hpp"

#include <algorithm>
#include <numeric>

#include "core/alphabetic/solve.hpp"
#include "core/error.hpp"
#include "core/feasibility.hpp"
#include "core/figures.hpp"
#include "core/paper_method.hpp"
#include "core/prefix/solve.hpp"
#include "core/scaling.hpp"

namespace few_ones {
namespace {

Code loneCode(const Request& request) {
  const double weight = request.weights[0];
  return {
      {request.limits.allows(1, 0) ? "0" : "1", {0, 1}, {0}}, weight, 1, 0, 0, weight, true, false};
}

Code describe(const Solution& solution, const Request& request, const Scaled& scaled) {
  const std::span<const double> weights = request.weights;
  Code code;
  const bool spelt = request.detail != Detail::kCosts;
  if (spelt) code.codewords = codewordsOf(solution.tree);
  if (request.detail == Detail::kAll) {
    code.codewords.order = leftToRight(solution.tree);
    code.entropy = entropy(weights);
  }

  const std::vector<int> lengths = spelt ? lengthsOf(code.codewords) : lengthsOf(solution.tree);
  const Cost cost = costOf(lengths, scaled.values);
  const Cost total = std::accumulate(scaled.values.begin(), scaled.values.end(), Cost{0});
  code.cost = finiteCost(scaled.rounded ? weightedSum(weights, lengths) : scaled.unscale(cost));
  code.averageLength = static_cast<double>(cost) / static_cast<double>(total);
  if (!scaled.ties(cost, solution.unlimitedCost)) {
    code.excess = static_cast<double>(cost - solution.unlimitedCost) /
                  static_cast<double>(solution.unlimitedCost);
  }
  // Rounding must not count against the paper's code, whose bound comes from another code.
  const bool paper = request.kind == Kind::kPrefix && request.method == Method::kPaper;
  code.optimal = paper ? scaled.ties(cost, solution.lowerBound) : cost == solution.lowerBound;
  code.lowerBound = std::min(code.cost, scaled.unscaleBound(solution.lowerBound));
  code.rounded = scaled.rounded;
  return code;
}

Scaled scaleFor(const Request& request, const Limits& simplified, int shallowestHeight) {
  // The prefix search never looks at a code dearer than the shallowest tree's. The alphabetic
  // program prices every comb.
  const bool exactPrefix = request.kind == Kind::kPrefix && request.method == Method::kExact;
  const int n = static_cast<int>(request.weights.size());
  return scale(request.weights, exactPrefix || simplified == Limits{} ? shallowestHeight : n);
}

}  // namespace

Scaled wholeWeights(const Request& request) {
  const int n = static_cast<int>(request.weights.size());
  const Limits limits = request.limits.simplified(n);
  return scaleFor(request, limits, std::max(1, shallowestTree(limits, n).height));
}

Code buildCode(const Request& request, const KeepGoing& keepGoing) {
  validateWeights(request.weights);
  const int n = static_cast<int>(request.weights.size());
  requireRoom(request.limits, n);
  if (n == 1) return loneCode(request);

  const Limits limits = request.limits.simplified(n);
  const ShallowestTree shallowest = shallowestTree(limits, n);
  if (request.detail != Detail::kCosts) requireWritable(shallowest.bits);

  const Scaled scaled = scaleFor(request, limits, shallowest.height);
  auto* solve = request.method == Method::kExact ? prefix::solve : paperMethod;
  if (request.kind == Kind::kAlphabetic) solve = alphabetic::solve;
  return describe(solve(scaled.values, limits, keepGoing), request, scaled);
}

}  // namespace few_ones
