#include "core/proof/certify.hpp"

#include <string>
#include <utility>

#include "core/alphabetic/layers.hpp"
#include "core/alphabetic/solve.hpp"
#include "core/error.hpp"
#include "core/prefix/huffman.hpp"
#include "core/prefix/solve.hpp"
#include "core/sorted.hpp"

namespace few_ones::proof {
namespace {

constexpr const char* kUnfinished = "the search ran out of time or memory before it had one.";

[[noreturn]] void decline(const std::string& reason) {
  throw InputError(Failure::kNoProof, "No proof is offered: " + reason);
}

// The weights and the cost in the solver's units.
struct Claim {
  Kind kind;
  Weights weights;
  Cost cost;
  const KeepGoing& keepGoing;

  [[nodiscard]] int size() const { return static_cast<int>(weights.size()); }

  [[nodiscard]] bool holdsUnder(const Limits& limits) const {
    auto* solve = kind == Kind::kPrefix ? prefix::solve : alphabetic::solve;
    return solve(weights, limits.simplified(size()), keepGoing).lowerBound == cost;
  }
};

// Returns the limits that the claim needs. Each limit that can be dropped saves the checker work,
// and the budget saves the most.
Limits neededLimits(const Claim& claim, Limits limits) {
  for (const auto limit : {&Limits::budget, &Limits::maxLength, &Limits::maxOnes}) {
    Limits looser = limits;
    looser.*limit = kNoLimit;
    if (looser != limits && claim.holdsUnder(looser)) limits = looser;
  }
  if (limits.budget == kNoLimit) return {limits.maxOnes, limits.maxLength};  // drops the costs too
  return limits;
}

std::vector<std::vector<double>> pricesFor(const Claim& claim, Limits limits) {
  if (limits.zeroCost > limits.oneCost) {
    if (limits.maxOnes != kNoLimit) {
      decline(
          claim.keepGoing(0)
              ? "a 0 costs more than a 1, and both the budget and the limit on ones are needed. "
                "The checker covers either of them, but not the two together."
              : kUnfinished);
    }
    std::swap(limits.zeroCost, limits.oneCost);
  }
  limits = limits.simplified(claim.size());
  // No prices are needed if Huffman's bound is met, or if the only full tree is a comb.
  if (limits == Limits{} || limits.onesBound() <= 1) return {};

  const prefix::Problem problem(lightestFirst(claim.weights).weights, limits);
  const int height = shallowestTree(limits, claim.size()).height;
  std::vector<std::vector<double>> prices;
  if (problem.weights().front() == problem.weights().back()) {
    // With that weight as each level's price, the bound at the root is the shallowest tree's cost.
    prices.emplace_back(height + 1, static_cast<double>(claim.weights[0]));
    return prices;
  }
  const prefix::SearchResult found = prefix::search(
      problem, prefix::huffman(problem.weights()).mergeCost, claim.keepGoing, {.prices = &prices});
  if (found.lowerBound != claim.cost) decline(kUnfinished);

  // The search also drops trees that have no room left. A price on the last level alone does the
  // same: it puts the bound above the cost wherever a leaf is lacking.
  constexpr int kFarBelow = 8;
  if (problem.limitsDepth() && problem.deepest() < kFarBelow * std::ssize(found.plan.splits)) {
    prices.emplace_back(problem.deepest() + 1).back() = static_cast<double>(claim.cost);
  }
  return prices;
}

void requireFewCells(int n, std::int64_t layers) {
  if (n > kMaxAlphabeticSymbols) {
    decline("the checker takes alphabetic codes of up to " + grouped(kMaxAlphabeticSymbols) +
            " symbols.");
  }
  if (layers * n * n > kMaxAlphabeticCells) {
    decline("these limits would have the checker fill " + grouped(layers) + " tables, and for " +
            grouped(n) + " symbols it takes " + grouped(kMaxAlphabeticCells / n / n) +
            " at most. Fewer symbols or fewer limits would do.");
  }
}

}  // namespace

Certificate certify(const Request& request, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(request.weights.size());
  const bool alphabetic = request.kind == Kind::kAlphabetic;
  validateWeights(request.weights);
  if (request.objective.minimize != Minimize::kLength) {
    decline(
        "the checker only proves that a code is the shortest, and this code has another "
        "objective.");
  }
  if (alphabetic) requireFewCells(n, 1);  // before the long solve

  Certificate result;
  result.code =
      buildCode({request.weights, request.kind, request.method, request.limits, Detail::kCodewords},
                keepGoing);
  Scaled scaled = wholeWeights(request);
  const Claim claim{request.kind, scaled.values,
                    costOf(lengthsOf(result.code.codewords), scaled.values), keepGoing};
  const bool paper = !alphabetic && request.method == Method::kPaper;
  if (paper && n > 1 && !claim.holdsUnder(request.limits)) {
    decline(keepGoing(0) ? "the paper's shortcut does not give an optimal code here."
                         : kUnfinished);
  }
  if (!result.code.optimal) decline(kUnfinished);

  const Limits limits = n > 1 ? neededLimits(claim, request.limits) : Limits{};
  result.ignored = {limits.maxOnes == kNoLimit, limits.maxLength == kNoLimit,
                    limits.budget == kNoLimit};
  if (alphabetic) {
    requireFewCells(n, std::ssize(alphabetic::layersOf(limits, n)));
  } else {
    result.prices = pricesFor(claim, limits);
  }

  result.cost = claim.cost * scaled.divisor;
  result.scale = {scaled.decimals, scaled.shift, scaled.denominator};
  result.weights = std::move(scaled.values);
  for (Cost& weight : result.weights) weight *= scaled.divisor;
  for (std::vector<double>& prices : result.prices) {
    for (double& price : prices) price *= static_cast<double>(scaled.divisor);
  }
  return result;
}

}  // namespace few_ones::proof
