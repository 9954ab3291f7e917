// Every phase of a build reports its progress, and the searching phases stop when they are told to.
// These tests count the calls of keepGoing, and never look at a clock.

#include <algorithm>
#include <cmath>

#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/program.hpp"
#include "core/progress.hpp"
#include "core/sorted.hpp"
#include "core/trade_off.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

constexpr int kLarge = 3 * kStepsPerCall + 5;

std::vector<Cost> dictionaryWeights(int n) {
  Random random(1);
  std::vector<Cost> weights(n);
  for (Cost& weight : weights) weight = 1'000'000 / random.between(1, 5000);
  return weights;
}

// Runs some work, tells it to stop after `allowed` calls, and returns all that it reported.
std::vector<double> reportsOf(const std::function<void(const KeepGoing&)>& work,
                              int allowed = 1 << 30) {
  std::vector<double> reports;
  work([&](double done) {
    reports.push_back(done);
    return std::ssize(reports) <= allowed;
  });
  return reports;
}

}  // namespace

TEST_CASE("time limit: Hu–Tucker reports steadily, and stops at the first refusal") {
  const std::vector<Cost> weights = dictionaryWeights(kLarge);
  std::vector<int> lengths;
  const auto run = [&](const KeepGoing& keepGoing) {
    lengths = alphabetic::huTucker(weights, keepGoing);
  };
  const std::vector<double> reports = reportsOf(run);
  CHECK(lengths.size() == weights.size());
  CHECK(std::is_sorted(reports.begin(), reports.end()));
  CHECK(reports.back() > 0.99);
  REQUIRE(reports.size() >= 6);
  for (const int allowed : {0, 2, 5}) {
    CHECK(std::ssize(reportsOf(run, allowed)) == allowed + 1);
    CHECK(lengths.empty());
  }
}

TEST_CASE("time limit: the single row for D = 2 stops at the first refusal") {
  const std::vector<Cost> weights = dictionaryWeights(kLarge);
  const auto run = [&](const KeepGoing& keepGoing) {
    CHECK_FALSE(fillTables(weights, alphabetic::layersOf({2}, kLarge), -1, keepGoing).finished);
  };
  CHECK(reportsOf(run, 2).size() == 3);
}

TEST_CASE("time limit: scaling, sorting and writing the codewords report their progress") {
  const std::vector<Cost> weights = dictionaryWeights(kLarge);
  for (const double factor : {1.0, 0.25, std::sqrt(2.0)}) {
    std::vector<double> input(weights.begin(), weights.end());
    for (double& weight : input) weight *= factor;
    CHECK(reportsOf([&](const KeepGoing& report) {
            scaleToTotal(input, kMaxCost, report);
          }).size() >= 3);
  }
  CHECK(reportsOf([&](const KeepGoing& report) { lightestFirst(weights, report); }).size() >= 2);

  // Few symbols can have many bits too.
  Tree comb;
  for (int node = 0; node < 3000; ++node) comb.children.push_back({node + 1, Tree::leaf(node)});
  comb.children.back()[0] = Tree::leaf(3000);
  CHECK(reportsOf([&](const KeepGoing& report) { codewordsOf(comb, report); }).size() >= 6);
}

TEST_CASE("time limit: a build that is stopped in any phase gives a valid code and a true bound") {
  const std::vector<Cost> weights = dictionaryWeights(kStepsPerCall + 5);
  for (const Limits& limits : {Limits{}, Limits{2}}) {
    Code code;
    const auto run = [&](const KeepGoing& keepGoing) {
      code = checkedCode(weights, Kind::kAlphabetic, limits, Method::kExact, keepGoing);
    };
    const std::vector<double> reports = reportsOf(run);
    const double best = code.cost;
    CHECK(code.optimal);
    CHECK(std::is_sorted(reports.begin(), reports.end()));
    CHECK((0.95 < reports.back() && reports.back() <= 1));
    for (int allowed = 0; allowed < 6; ++allowed) {
      reportsOf(run, allowed);
      CHECK(code.lowerBound <= best);
      if (allowed < 3) CHECK_FALSE(code.optimal);
      // With no limits, even the quick code and the quick bound are within a few per cent.
      if (limits == Limits{}) CHECK(code.cost < 1.05 * code.lowerBound);
    }
  }
}

TEST_CASE("time limit: a trade-off that is stopped during Hu–Tucker does not look complete") {
  const std::vector<Cost> whole = dictionaryWeights(kLarge);
  const std::vector<double> weights(whole.begin(), whole.end());
  const auto points = tradeOff({weights, Kind::kAlphabetic, Method::kExact, {}},
                               [](double /*done*/) { return false; });
  CHECK(points.front().optimal);
  CHECK_FALSE(points.back().optimal);
}

TEST_CASE(
    "time limit: a code that is not marked as cut short is the code of the paper's shortcut") {
  const std::vector<Cost> whole = dictionaryWeights(300);
  const std::vector<double> weights(whole.begin(), whole.end());
  const Request request{weights, Kind::kPrefix, Method::kPaper, {3}};
  const Code finished = buildCode(request);
  const std::vector<TradeOffPoint> curve = tradeOff(request);
  CHECK_FALSE(finished.paperCutShort);
  int cutShort = 0;
  for (int allowed = 0; allowed < 60; ++allowed) {
    const auto run = [&](const KeepGoing& keepGoing) {
      const Code code = buildCode(request, keepGoing);
      CHECK((code.paperCutShort || code.cost == finished.cost));
      cutShort += code.paperCutShort ? 1 : 0;
    };
    const auto runCurve = [&](const KeepGoing& keepGoing) {
      const std::vector<TradeOffPoint> points = tradeOff(request, keepGoing);
      for (int at = 0; at < std::ssize(points); ++at) {
        CHECK((points[at].paperCutShort || points[at].cost == curve.at(at).cost));
      }
    };
    reportsOf(run, allowed);
    reportsOf(runCurve, allowed);
  }
  CHECK((0 < cutShort && cutShort < 60));
}

}  // namespace few_ones::testing
