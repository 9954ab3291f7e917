#include "core/build.hpp"

#include <algorithm>
#include <numeric>

#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/solve.hpp"
#include "core/error.hpp"
#include "core/estimates.hpp"
#include "core/feasibility.hpp"
#include "core/figures.hpp"
#include "core/minimize.hpp"
#include "core/paper_method.hpp"
#include "core/prefix/huffman.hpp"
#include "core/prefix/solve.hpp"
#include "core/progress.hpp"
#include "core/sorted.hpp"

namespace few_ones {
namespace {

// The solver's share of the progress. The rest is for writing the codewords.
constexpr double kSolverShare = 0.95;

bool asksForPaper(const Request& request) {
  return request.kind == Kind::kPrefix && request.method == Method::kPaper;
}

Code loneCode(const Request& request) {
  const double weight = request.weights[0];
  const LetterCosts letters = request.objective.letterCosts();
  const bool one =
      !request.limits.allows(1, 0) || (letters.one < letters.zero && request.limits.allows(1, 1));
  Code code{{one ? "1" : "0", {0, 1}, {0}}, weight, 1, 0, 0, weight, true, false};
  if (request.objective.minimize != Minimize::kLength) code.ones = one ? weight : 0;
  if (request.objective.minimize == Minimize::kOutcomeCost) {
    code.outcomeCost = finiteCost(weight * static_cast<double>(one ? letters.one : letters.zero));
    code.lowerBound = code.outcomeCost;
  }
  return code;
}

Scaled scaleFor(const Request& request, const Limits& simplified, int shallowestHeight,
                const KeepGoing& keepGoing) {
  if (request.objective.minimize != Minimize::kLength) {
    return scaleForObjective(request.weights, request.kind, request.objective, shallowestHeight,
                             keepGoing);
  }
  // The prefix search never looks at a code that costs more than the shallowest tree. The
  // alphabetic tables hold the cost of every comb.
  const bool exactPrefix = request.kind == Kind::kPrefix && request.method == Method::kExact;
  const int n = static_cast<int>(request.weights.size());
  const int depth = exactPrefix || simplified == Limits{} ? shallowestHeight : n;
  return scaleToTotal(request.weights, kMaxCost / depth, keepGoing);
}

// The phases of buildCode() that follow the checks and the scaling.
class CodeBuilder {
 public:
  CodeBuilder(const Request& request, const Limits& simplified, const Scaled& scaled,
              Phases& phases)
      : request_(request), limits_(simplified), scaled_(scaled), phases_(phases) {}

  Code forLength() {
    auto* solve = request_.patient ? prefix::solvePatiently : prefix::solve;
    if (request_.method == Method::kPaper) solve = paperMethod;
    if (request_.kind == Kind::kAlphabetic) solve = alphabetic::solve;
    const Solution solution = solve(scaled_.values, limits_, phases_.next(kSolverShare));

    const std::vector<int> lengths = write(solution.tree);
    const Cost cost = costOf(lengths, scaled_.values);
    setCost(cost, lengths);
    setExcess(cost, solution.unlimitedCost);
    // The bound for the paper's shortcut comes from another code, so rounding must not count.
    code_.optimal = asksForPaper(request_) ? scaled_.ties(cost, solution.lowerBound)
                                           : cost == solution.lowerBound;
    code_.lowerBound = std::min(code_.cost, scaled_.unscaleBound(solution.lowerBound));
    code_.paperCutShort = solution.paperCutShort;
    return std::move(code_);
  }

  Code forObjective() {
    const Objective& objective = request_.objective;
    const Cost unlimitedCost = request_.detail == Detail::kAll ? leastUnlimitedCost() : 0;
    const Minimum found =
        minimizeTree(scaled_.values, request_.kind, limits_, objective, phases_.next(kSolverShare));

    const std::vector<int> lengths = write(found.tree);
    const std::vector<int> ones = onesOf(found.tree);
    const Totals totals = totalsOf(found.tree, scaled_.values);
    setCost(totals.cost, lengths);
    if (request_.detail == Detail::kAll) setExcess(totals.cost, unlimitedCost);
    code_.ones = inInputUnits(totals.ones, ones);
    code_.optimal = found.optimal;

    const LetterCosts letters = objective.letterCosts();
    double value = code_.cost;
    if (objective.minimize == Minimize::kOutcomeCost) {
      value = finiteCost(scaled_.rounded ? outcomeCostOf(request_.weights, lengths, ones, letters)
                                         : scaled_.unscale(totals.costWith(letters)));
      code_.outcomeCost = value;
    }
    code_.lowerBound = std::min(
        value, scaled_.unscaleBound(found.lowerBound, std::max(letters.zero, letters.one)));
    return std::move(code_);
  }

 private:
  // The least total cost with no limits, or a lower bound on it if Hu–Tucker is told to stop.
  Cost leastUnlimitedCost() {
    const Weights weights = scaled_.values;
    const KeepGoing keepGoing = phases_.next(0);
    if (request_.kind == Kind::kPrefix) {
      return prefix::huffman(lightestFirst(weights, keepGoing).weights).mergeCost.back();
    }
    const std::vector<int> lengths = alphabetic::huTucker(weights, keepGoing);
    return lengths.empty() ? static_cast<Cost>(entropyBound(weights, {}))
                           : costOf(lengths, weights);
  }

  // Writes as much of the code as the request asks for, and returns the codewords' lengths.
  std::vector<int> write(const Tree& tree) {
    code_.rounded = scaled_.rounded;
    if (request_.detail == Detail::kCosts) return lengthsOf(tree);
    code_.codewords = codewordsOf(tree, phases_.next(1));
    if (request_.detail == Detail::kAll) {
      code_.codewords.order = leftToRight(tree);
      code_.entropy = entropy(request_.weights);
    }
    return lengthsOf(code_.codewords);
  }

  // `scaledSum` is Σ weight × count for the scaled weights. Returns it for the weights as given.
  [[nodiscard]] double inInputUnits(Wide scaledSum, std::span<const int> counts) const {
    return finiteCost(scaled_.rounded ? weightedSum(request_.weights, counts)
                                      : scaled_.unscale(scaledSum));
  }

  void setCost(Wide cost, std::span<const int> lengths) {
    const Cost total = std::accumulate(scaled_.values.begin(), scaled_.values.end(), Cost{0});
    code_.cost = inInputUnits(cost, lengths);
    code_.averageLength = static_cast<double>(cost) / static_cast<double>(total);
  }

  void setExcess(Wide cost, Cost unlimitedCost) {
    if (scaled_.ties(cost, unlimitedCost)) return;
    code_.excess = static_cast<double>(cost - unlimitedCost) / static_cast<double>(unlimitedCost);
  }

  const Request& request_;
  const Limits& limits_;
  const Scaled& scaled_;
  Phases& phases_;
  Code code_;
};

}  // namespace

void validateMethod(const Request& request) {
  if (!asksForPaper(request) || request.objective.minimize == Minimize::kLength) return;
  throw InputError(Failure::kInvalidInput,
                   "The paper's shortcut minimizes only the length. Use the exact method for "
                   "any other objective.");
}

Scaled wholeWeights(const Request& request) {
  const int n = static_cast<int>(request.weights.size());
  const Limits limits = request.limits.simplified(n);
  return scaleFor(request, limits, std::max(1, shallowestTree(limits, n).height), neverStop);
}

Code buildCode(const Request& request, const KeepGoing& keepGoing) {
  validateWeights(request.weights);
  validateMethod(request);
  const int n = static_cast<int>(request.weights.size());
  requireRoom(request.limits, n);
  if (n == 1) return loneCode(request);

  const Limits limits = request.limits.simplified(n);
  const ShallowestTree shallowest = shallowestTree(limits, n);
  if (request.detail != Detail::kCosts) requireWritable(shallowest.bits);

  Phases phases(keepGoing);
  const Scaled scaled = scaleFor(request, limits, shallowest.height, phases.next(0));
  CodeBuilder builder(request, limits, scaled, phases);
  return request.objective.minimize == Minimize::kLength ? builder.forLength()
                                                         : builder.forObjective();
}

}  // namespace few_ones
