#include <algorithm>

#include "core/alphabetic/bands.hpp"
#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/sparse.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

void compareWithEveryTree(int n, const std::vector<Cost>& values, const Limits& limits) {
  const std::set<Lengths> trees = everyTree(n, limits);
  forEachList(n, values, false, [&](const std::vector<Cost>& weights) {
    REQUIRE_MESSAGE(optimum(weights, Kind::kAlphabetic, limits) == cheapest(trees, weights),
                    show(weights, limits));
  });
}

}  // namespace

TEST_CASE("alphabetic: every small input, against every tree") {
  for (const Cost ones : {Cost{1}, Cost{2}, Cost{3}, Cost{4}, kNoLimit}) {
    for (int n = 2; n <= 6; ++n) compareWithEveryTree(n, {0, 1, 2, 5}, {ones});
    for (int n = 7; n <= 8; ++n) compareWithEveryTree(n, {0, 1, 4}, {ones});
  }
}

TEST_CASE("alphabetic: every small input under every mix of limits") {
  for (const Limits& limits : smallLimits()) {
    for (int n = 2; n <= 5; ++n) compareWithEveryTree(n, {0, 1, 4}, limits);
    for (int n = 6; n <= 7; ++n) compareWithEveryTree(n, {1, 9}, limits);
  }
}

TEST_CASE("alphabetic: the speed-up and the sparse tables agree with the cubic program") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const bool mixed = round % 3 > 0;
    const int n = mixed ? random.between(8, 18) : random.between(10, 48);
    const std::vector<Cost> weights = random.weights(n);
    const Limits limits = mixed ? random.tightLimits(n) : Limits{random.between(1, 5)};
    INFO(show(weights, limits));
    const std::optional<Cost> cubic = cubicProgram(weights, limits);
    REQUIRE(optimum(weights, Kind::kAlphabetic, limits) == cubic);
    if (limits.onesBound() < 2) continue;
    const alphabetic::Sparse sparse = fillSparse(weights, alphabetic::layersOf(limits, n),
                                                 neverStop, 1e9, alphabetic::GiveUp::kWhenFull);
    REQUIRE(sparse.tables.value().edges[0].cost == cubic);
  }
}

TEST_CASE("alphabetic: the bands agree with the full tables") {
  using namespace alphabetic;
  Random random(9);
  for (int round = 0; round < 200; ++round) {
    const int n = random.between(10, 150);
    const int ones = random.between(3, 7);
    std::vector<Cost> weights = random.weights(n);
    if (round % 4 == 0) std::sort(weights.rbegin(), weights.rend());
    INFO(show(weights, {ones}));
    const Tables full = fillTables(weights, layersOf({ones}, n), -1, neverStop);
    const Tables bands = fillBands(weights, ones, neverStop).value();
    REQUIRE(bands.edges[0].cost == full.edges[0].cost);
    int split = full.edges[0].firstRow.back();
    REQUIRE(bands.edges[0].firstRow.back() == split);
    for (int at = 1; at < ones - 1 && split < n - 1; ++at) {
      REQUIRE(bands.edges[at].lastColumn[split] == full.edges[at].lastColumn[split]);
      split = full.edges[at].lastColumn[split];
    }
  }
}

TEST_CASE("alphabetic: the bands hold few cells, and give up rather than hold too many") {
  const std::vector<Cost> equal(1000, 1);
  CHECK(alphabetic::fillBands(equal, 4, neverStop, 50'000).has_value());
  CHECK_FALSE(alphabetic::fillBands(equal, 4, neverStop, 1000).has_value());
}

TEST_CASE("alphabetic: Hu–Tucker agrees with the cubic program, ties and zeros included") {
  Random random(2);
  for (int round = 0; round < 300; ++round) {
    const std::vector<Cost> weights = random.weights(random.between(2, 40));
    REQUIRE_MESSAGE(costOf(alphabetic::huTucker(weights), weights) == cubicProgram(weights, {}),
                    show(weights, {}));
  }
}

TEST_CASE("alphabetic: a cost that repeats can still fall") {
  const std::vector<Cost> weights{4, 4, 3, 2, 1, 1, 5, 5};
  const std::vector<Cost> costs{106, 72, 72, 71};
  for (int ones = 1; ones <= 4; ++ones) {
    CHECK(optimum(weights, Kind::kAlphabetic, {ones}) == costs[ones - 1]);
  }
}

TEST_CASE("alphabetic: two ones need no table, so large inputs work") {
  const std::vector<Cost> equal(20'000, 1);
  CHECK(optimum(equal, Kind::kAlphabetic, {2}) == optimum(equal, Kind::kPrefix, {2}));
}

TEST_CASE("alphabetic: told to stop, it gives a valid code and a true bound") {
  Random random(3);
  int unproven = 0;
  for (int round = 0; round < 100; ++round) {
    const std::vector<Cost> weights = random.weights(150);
    const Limits limits{random.between(3, 4)};
    int calls = random.between(0, 8);
    const Code code = checkedCode(weights, Kind::kAlphabetic, limits, Method::kExact,
                                  [&](double /*done*/) { return calls-- > 0; });
    const auto best = static_cast<double>(*optimum(weights, Kind::kAlphabetic, limits));
    CHECK(code.lowerBound <= best);
    CHECK(code.cost >= best);
    unproven += code.optimal ? 0 : 1;
  }
  CHECK(unproven > 20);
}

}  // namespace few_ones::testing
