#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

#include "core/prefix/capacity.hpp"
#include "core/prefix/huffman.hpp"
#include "core/prefix/mixes.hpp"
#include "core/prefix/prices.hpp"
#include "core/prefix/relaxation.hpp"
#include "core/prefix/search.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

using namespace prefix;

Problem problemOf(std::vector<Cost> weights, const Limits& limits) {
  std::sort(weights.begin(), weights.end());
  const int n = static_cast<int>(weights.size());
  return {std::move(weights), limits.simplified(n)};
}

// The search on its own, with no shortcut in front of it.
SearchResult searched(const Problem& problem, const SearchOptions& options,
                      const KeepGoing& keepGoing = neverStop) {
  return search(problem, huffman(problem.weights()).mergeCost, keepGoing, options);
}

Cost provenCost(const Problem& problem, const SearchOptions& options) {
  const SearchResult result = searched(problem, options);
  REQUIRE(result.lowerBound == problem.cost(result.plan));
  return result.lowerBound;
}

void compareWithEveryProfile(int n, const std::vector<Cost>& values, const Limits& limits) {
  const std::set<Lengths> profiles = everyProfile(n, limits);
  forEachList(n, values, true, [&](const std::vector<Cost>& weights) {
    REQUIRE_MESSAGE(optimum(weights, Kind::kPrefix, limits) == cheapest(profiles, weights),
                    show(weights, limits));
  });
}

// As `draw` goes from 0 to 30: from the best prices, where a fault would show first, to nonsense.
std::vector<double> disturbed(std::vector<double> theta, int draw, Random& random) {
  const std::vector<double> wild{-1, 0, 1e300, std::numeric_limits<double>::infinity(), NAN};
  theta.resize(theta.size() + random.between(0, 3));
  for (double& price : theta) {
    price *= 1 + random.between(-100, 100) * draw * draw * 1e-5;
    if (draw > 20) price = random.between(0, 2000);
    if (draw > 25 && random.between(0, 3) == 0) price = wild[random.between(0, 4)];
  }
  return theta;
}

}  // namespace

TEST_CASE("prefix: every small input, against every tree") {
  for (const Cost ones : {Cost{1}, Cost{2}, Cost{3}, kNoLimit}) {
    for (int n = 2; n <= 12; ++n) compareWithEveryProfile(n, {0, 1, 2, 3, 7}, {ones});
  }
}

TEST_CASE("prefix: every small input under every mix of limits") {
  for (const Limits& limits : smallLimits()) {
    for (int n = 2; n <= 9; ++n) compareWithEveryProfile(n, {0, 1, 3, 10}, limits);
  }
}

TEST_CASE("prefix: the search alone agrees with every tree") {
  Random random(4);
  for (int round = 0; round < 150; ++round) {
    const int n = random.between(8, 12);
    const Limits limits = random.tightLimits(n);
    const std::set<Lengths> profiles = everyProfile(n, limits);
    for (int draw = 0; draw < 10; ++draw) {
      std::vector<Cost> weights = random.weights(n);
      std::sort(weights.begin(), weights.end());
      REQUIRE_MESSAGE(
          provenCost(problemOf(weights, limits), {.patience = 0}) == cheapest(profiles, weights),
          show(weights, limits));
    }
  }
}

TEST_CASE("prefix: the priced search agrees with the unpriced one") {
  Random random(5);
  for (int round = 0; round < 400; ++round) {
    const int n = random.between(15, round % 2 == 0 ? 110 : 40);
    const std::vector<Cost> weights = random.weights(n);
    const Limits limits = round % 2 == 0 ? Limits{random.between(2, 4)} : random.tightLimits(n);
    INFO(show(weights, limits));
    const Problem problem = problemOf(weights, limits);
    const Cost cost = provenCost(problem, {.priced = false});
    CHECK(provenCost(problem, {.patience = 0}) == cost);
    CHECK(optimum(weights, Kind::kPrefix, limits) == cost);
  }
}

TEST_CASE("prefix: no prices put a bound above the optimum") {
  Random random(6);
  int tight = 0;
  for (int round = 0; round < 300; ++round) {
    const int n = random.between(5, 30);
    const std::vector<Cost> weights = random.weights(n);
    const Limits limits = random.tightLimits(n);
    INFO(show(weights, limits));
    const Problem problem = problemOf(weights, limits);
    if (Capacity(problem).spare(problem.root()) == 0) continue;
    const auto [plan, cost, states] = searched(problem, {.priced = false});
    const std::vector<double> best = relax(problem, problem.root(), 8, cost, 0, neverStop).theta;

    for (int draw = 0; draw < 30; ++draw) {
      const Prices prices(problem, 0, disturbed(best, draw, random));
      Level level = problem.root();
      tight += Prices::roundUp(prices.remaining(level)) == cost ? 1 : 0;
      Cost unpaid = cost;
      for (const int splits : plan.splits) {
        REQUIRE(Prices::roundUp(prices.remaining(level)) <= unpaid);
        REQUIRE(Prices::roundUp(prices.remainingIf(level, splits).value) <= unpaid);
        unpaid -= problem.payment(level, splits);
        level = problem.below(level, plan.byClass.empty() ? fewestOnesFirst(level.open, splits)
                                                          : plan.byClass[level.depth]);
      }
    }
  }
  CHECK(tight > 100);
}

TEST_CASE("prefix: the relaxation comes within a millionth on Zipf weights") {
  std::vector<Cost> weights(4096);
  for (int i = 0; i < 4096; ++i) weights[i] = 1'000'000'000 / (i + 1);
  for (int ones = 2; ones <= 4; ++ones) {
    const Problem problem = problemOf(weights, {ones});
    const Cost cost = provenCost(problem, {});
    const Prices prices(problem, 0,
                        relax(problem, problem.root(), 4, 2 * cost, 0, neverStop).theta);
    CHECK(cost - Prices::roundUp(prices.remaining(problem.root())) <= cost / 1'000'000);
  }
}

TEST_CASE("prefix: out of time or memory, it gives a valid code and a true bound") {
  Random random(7);
  int unproven = 0;
  for (int round = 0; round < 100; ++round) {
    const std::vector<Cost> weights = random.weights(200);
    const Limits limits{random.between(2, 3)};
    const Cost best = *optimum(weights, Kind::kPrefix, limits);
    int calls = random.between(0, 25);
    const Code code = checkedCode(weights, Kind::kPrefix, limits, Method::kExact,
                                  [&](double /*done*/) { return calls-- > 0; });
    CHECK(code.lowerBound <= static_cast<double>(best));
    CHECK(code.cost >= static_cast<double>(best));
    unproven += code.optimal ? 0 : 1;

    const Problem problem = problemOf(weights, limits);
    const SearchResult cramped = searched(problem, {.priced = false, .maxBytes = 2000});
    CHECK(cramped.lowerBound <= best);
    CHECK(problem.cost(cramped.plan) >= best);
  }
  CHECK(unproven > 20);
}

TEST_CASE("prefix: the mixes come in order, and only those that miss a requirement are skipped") {
  Random random(8);
  for (int round = 0; round < 200; ++round) {
    std::vector<int> open{random.between(1, 4), 0, 0, 0, 0};
    Mixes::Requirement requirement{{random.between(0, 9)}, random.between(0, 30)};
    for (int k = 1; k < 5; ++k) {
      open[k] = random.between(0, 4);
      requirement.gains.push_back(random.between(0, 9));
    }
    const int splits = random.between(1, std::accumulate(open.begin(), open.end(), 0));
    std::vector<std::vector<int>> expected;
    int all = 0;
    std::vector<int> mix = fewestOnesFirst(open, splits);
    do {
      ++all;
      const Wide gain =
          std::inner_product(mix.begin(), mix.end(), requirement.gains.begin(), Wide{0});
      if (gain >= requirement.least) expected.push_back(mix);
    } while (nextSplit(open, mix));

    Mixes mixes(open, splits, {requirement});
    std::vector<std::vector<int>> listed;
    const auto list = [&](std::span<const int> found) {
      listed.emplace_back(found.begin(), found.end());
      return true;
    };
    mixes.forEach(list, [](std::span<const int> /*most*/) { return false; });
    CHECK(listed == expected);
    CHECK(mixes.count() == all);
  }
}

TEST_CASE("prefix: with a costly 0, the nodes with the fewest ones are not always the best") {
  const Limits limits{.maxOnes = 3, .zeroCost = 2, .oneCost = 1, .budget = 7};
  CHECK(optimum({1, 1, 1, 1, 4, 8}, Kind::kPrefix, limits) == 32);
}

}  // namespace few_ones::testing
