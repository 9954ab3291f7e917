#include <algorithm>
#include <numeric>

#include "core/decode.hpp"
#include "core/review.hpp"
#include "core/steps.hpp"
#include "core/trade_off.hpp"
#include "core/word_list.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

std::vector<double> asInput(const std::vector<Cost>& weights) {
  return {weights.begin(), weights.end()};
}

void compareWithEachCode(const std::vector<Cost>& weights, Kind kind, Method method) {
  INFO(show(weights, {}));
  const auto points = tradeOff({asInput(weights), kind, method, {}});
  const double floor = checkedCode(weights, kind, {}).cost;
  for (int ones = 1; ones <= std::ssize(points); ++ones) {
    const Code code = checkedCode(weights, kind, {ones}, method);
    REQUIRE(points[ones - 1].cost == code.cost);
    REQUIRE(points[ones - 1].optimal == code.optimal);
    REQUIRE((code.cost == floor) == (ones == std::ssize(points)));
  }
}

}  // namespace

TEST_CASE("trade-off: each point is that bound's code, and only the last reaches the floor") {
  const auto compare = [](const std::vector<Cost>& weights) {
    compareWithEachCode(weights, Kind::kPrefix, Method::kExact);
    compareWithEachCode(weights, Kind::kPrefix, Method::kPaper);
    compareWithEachCode(weights, Kind::kAlphabetic, Method::kExact);
  };
  for (int n = 1; n <= 5; ++n) forEachList(n, {0, 1, 4}, false, compare);
  compare({4, 4, 3, 2, 1, 1, 5, 5});
  Random random(13);
  for (int round = 0; round < 40; ++round) compare(random.weights(random.between(6, 60)));
}

TEST_CASE("trade-off: out of time, costs never rise and unproven points say so") {
  const std::vector<Cost> weights = Random(14).weights(200);
  for (const Kind kind : {Kind::kPrefix, Kind::kAlphabetic}) {
    const auto points =
        tradeOff({asInput(weights), kind, Method::kExact, {}}, [](double) { return false; });
    for (int ones = 1; ones <= std::ssize(points); ++ones) {
      const double best = checkedCode(weights, kind, {ones}).cost;
      CHECK(points[ones - 1].cost >= best);
      CHECK((!points[ones - 1].optimal || points[ones - 1].cost == best));
      CHECK((ones == 1 || points[ones - 1].cost <= points[ones - 2].cost));
    }
  }
}

TEST_CASE("steps: each cell is its range's optimum, and the levels add up to the cost") {
  Random random(15);
  for (int round = 0; round < 60; ++round) {
    const int n = random.between(2, 9);
    const std::vector<Cost> weights = random.weights(n);
    const Limits limits = random.tightLimits(n);
    INFO(show(weights, limits));
    const std::vector<double> input = asInput(weights);
    const Request request{input, Kind::kPrefix, Method::kExact, limits};

    const TableSteps table = tableSteps(request);
    for (const auto& [cell, cost, weight, left, right] : table.steps) {
      const std::vector<Cost> range(weights.begin() + cell.i, weights.begin() + cell.j + 1);
      REQUIRE(cost == cubicProgram(range, table.layers[cell.layer].limits));
      REQUIRE(weight == std::accumulate(range.begin(), range.end(), Cost{0}));
      REQUIRE((cell.i < cell.first && cell.first <= cell.split && cell.split <= cell.last));
    }
    REQUIRE(table.steps.back().cost == optimum(weights, Kind::kAlphabetic, limits));

    const Code code = checkedCode(weights, Kind::kPrefix, limits);
    const LevelSteps levels = levelSteps(request);
    REQUIRE(levels.steps.back().paid == code.cost);
    std::vector<int> leaves(levels.steps.size());
    for (int i = 0; i < n; ++i) ++leaves.at(code.codewords[i].size());
    for (int depth = 0; depth < std::ssize(leaves); ++depth) {
      REQUIRE(levels.steps[depth].nodes - levels.steps[depth].splits == leaves[depth]);
      REQUIRE(levels.steps[depth].barred <= leaves[depth]);
    }
  }
}

TEST_CASE("review: every list of three short words") {
  const std::vector<std::string> pool{"0", "1", "00", "01", "10", "11", "001", "011", "111"};
  const std::vector<Cost> weights{5, 2, 1};
  const Limits limits{2, 2, 1, 2, 3};
  const Cost least = cubicProgram(weights, limits).value_or(0);
  forEachList(3, {1, 2, 3, 4, 5, 6, 7, 8, 9}, false, [&](const std::vector<Cost>& picks) {
    const std::vector<std::string> list{pool[picks[0] - 1], pool[picks[1] - 1], pool[picks[2] - 1]};
    bool clash = false;
    bool allowed = true;
    Cost cost = 0;
    for (int a = 0; a < 3; ++a) {
      for (int b = 0; b < 3; ++b) clash = clash || (a != b && list[a].starts_with(list[b]));
      allowed = allowed && wordAllowed(list[a], limits);
      cost += weights[a] * std::ssize(list[a]);
    }
    const Review found =
        review({asInput(weights), Kind::kAlphabetic, Method::kExact, limits}, wordsOf(list));
    REQUIRE(found.clash.has_value() == clash);
    REQUIRE(found.disorder.has_value() == !std::is_sorted(list.begin(), list.end()));
    REQUIRE((found.tooManyOnes || found.tooLong || found.overBudget) == !allowed);
    REQUIRE(found.cost == cost);
    REQUIRE(found.excess == static_cast<double>(cost - least) / least);
  });
}

TEST_CASE("decode: messages come back, and stray bits are placed") {
  Random random(16);
  for (int round = 0; round < 50; ++round) {
    const int n = random.between(1, 40);
    const Codewords words = checkedCode(random.weights(n), Kind::kPrefix, {2}).codewords;
    std::vector<std::uint32_t> message(round);
    std::string bits;
    for (std::uint32_t& symbol : message) bits += words[symbol = random.between(0, n - 1)];
    REQUIRE(decode(words, bits) == message);
  }
  const Codewords words = wordsOf({"00", "01", "100"});
  CHECK(failureOf(Failure::kInvalidInput, [&] { decode(words, "0110"); }) ==
        "From bit 3 on, 10 is left over: it starts a codeword and does not finish it.");
  CHECK(failureOf(Failure::kInvalidInput, [&] { decode(words, "00101"); }) ==
        "No codeword starts at bit 3.");
}

}  // namespace few_ones::testing
