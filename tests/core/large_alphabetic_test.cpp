#include <algorithm>
#include <cstdint>
#include <string>

#include "core/alphabetic/fill.hpp"
#include "core/alphabetic/solve.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

// As unlike their neighbours as the counts of words in a dictionary.
std::vector<Cost> roughWeights(int n) {
  Random random(1);
  std::vector<Cost> weights(n);
  for (Cost& weight : weights) weight = 1'000'000 / random.between(1, 5000);
  return weights;
}

std::vector<Cost> smoothWeights(int n) {
  std::vector<Cost> weights(n);
  for (int i = 0; i < n; ++i) weights[i] = 1'000'000'000 / (i + 1);
  return weights;
}

// By the plain tables for these very limits.
std::optional<Cost> plainCost(Weights weights, const Limits& limits) {
  const auto layers = alphabetic::layersOf(limits, static_cast<int>(weights.size()));
  return fillTables(weights, layers, -1, neverStop).edges[0].cost;
}

}  // namespace

TEST_CASE("large alphabetic: looser limits, mirrors and equal weights keep the plain cost") {
  Random random(2);
  for (int round = 0; round < 40; ++round) {
    const int n = random.between(257, 300);
    const std::vector<Cost> weights = round % 4 == 0 ? std::vector<Cost>(n, 3) : random.weights(n);
    Limits limits = random.tightLimits(n);
    if (round % 5 == 1) limits = {kNoLimit, kNoLimit, 2, 1, 13};
    if (round % 10 == 2) limits = {kNoLimit, kNoLimit, 1, 0, 3};
    if (limits.simplified(n) == Limits{}) continue;
    REQUIRE_MESSAGE(optimum(weights, Kind::kAlphabetic, limits) == plainCost(weights, limits),
                    show(weights, limits));
  }
}

TEST_CASE("large alphabetic: up to 256 symbols, ties fall as in the first release") {
  std::uint32_t hash = 0;
  for (const int n : {49, 100, 256}) {
    for (const int modulus : {1, 3, 7, 101}) {
      std::vector<Cost> weights(n);
      for (int i = 0; i < n; ++i) weights[i] = (i * i + 1) % modulus + (i % 5 > 0 ? 1 : 0);
      for (const Limits& limits : {Limits{3}, Limits{5}, Limits{kNoLimit, 8}, Limits{3, 13},
                                   Limits{kNoLimit, kNoLimit, 2, 1, 13}, Limits{4, 20, 1, 2, 14}}) {
        const Solution solution = alphabetic::solve(weights, limits.simplified(n), neverStop);
        for (const int length : lengthsOf(solution.tree)) hash = 31 * hash + length;
      }
    }
  }
  CHECK(hash == 2725157142U);
}

TEST_CASE("large alphabetic: each point of the trade-off has the plain cost") {
  for (const std::vector<Cost>& weights : {roughWeights(600), smoothWeights(600)}) {
    const std::vector<alphabetic::Bounded> points = alphabetic::costsByOnes(weights, neverStop);
    REQUIRE(points.size() > 5);
    for (int ones = 1; ones <= std::ssize(points); ++ones) {
      CHECK(points[ones - 1].cost == plainCost(weights, {ones}));
      CHECK(points[ones - 1].lowerBound == points[ones - 1].cost);
      CHECK(optimum(weights, Kind::kAlphabetic, {ones}) == points[ones - 1].cost);
    }
  }
}

TEST_CASE("large alphabetic: a limit that does not bind changes nothing") {
  const std::vector<Cost> weights = roughWeights(8193);
  const auto cost = [&](const Limits& limits) {
    return optimum(weights, Kind::kAlphabetic, limits);
  };
  // Each mix has too many layers to be solved as it stands.
  CHECK(cost({2, 5000}) == cost({2}));
  CHECK(cost({2, kNoLimit, 1, 2, 5000}) == cost({2}));
  CHECK(cost({kNoLimit, kNoLimit, 1, 100'000, 299'999}) == cost({2}));
}

TEST_CASE("large alphabetic: what cannot fit is refused early, and what the message offers fits") {
  const double maxBytes = 8e6;
  const std::vector<Cost> weights = smoothWeights(5000);
  double reached = 0;
  const auto fill = [&](int n) {
    const KeepGoing keepGoing = [&](double done) {
      reached = done;
      return true;
    };
    return alphabetic::fill(Weights(weights).first(n), {4}, 0, keepGoing, false, maxBytes);
  };
  const std::string message = failureOf(Failure::kTooLarge, [&] { fill(5000); });
  CHECK(reached < 0.2);
  std::string offered = message.substr(message.find("About ") + 6, 5);
  std::erase(offered, ',');
  CHECK(std::stoi(offered) > alphabetic::kMaxSymbolsForAnyLimits);
  CHECK(fill(std::stoi(offered)).tables.finished);
}

TEST_CASE("large alphabetic: the sizes that are promised fit as plain tables") {
  // The ratio of two weights is under 2^60, so no Hu–Tucker code needs 150 ones.
  const int n = 14'000;
  static_assert(n >= alphabetic::kMaxSymbolsForOnes);
  for (const int ones : {3, 12, 150}) {
    const double bytes = tableBytes(alphabetic::layersOf({ones}, n), n);
    CHECK(bytes > 4.0 * n * n);
    CHECK(bytes < alphabetic::kMaxTableBytes);
  }
}

TEST_CASE("large alphabetic: progress only rises, and a stop gives a code and a true bound") {
  const std::vector<Cost> weights = roughWeights(1500);
  for (const Limits& limits : {Limits{5}, Limits{4, 16}}) {
    std::vector<double> reports;
    const Code best =
        checkedCode(weights, Kind::kAlphabetic, limits, Method::kExact, [&](double done) {
          reports.push_back(done);
          return true;
        });
    REQUIRE(best.optimal);
    CHECK(std::is_sorted(reports.begin(), reports.end()));
    CHECK(reports.back() > 0.8);
    CHECK(reports.back() <= 1);
    for (const double stopAt : {0.0, 0.3, 0.7}) {
      const Code code = checkedCode(weights, Kind::kAlphabetic, limits, Method::kExact,
                                    [&](double done) { return done < stopAt; });
      CHECK_FALSE(code.optimal);
      CHECK(code.lowerBound <= best.cost);
    }
  }
  const auto points = alphabetic::costsByOnes(weights, [](double done) { return done < 0.3; });
  CHECK(points[0].cost == points[0].lowerBound);
  const std::optional<Cost> best = optimum(weights, Kind::kAlphabetic, {5});
  CHECK(points[4].lowerBound <= best);
  CHECK(points[4].cost >= best);
  CHECK(points[4].cost < points[1].cost);
}

}  // namespace few_ones::testing
