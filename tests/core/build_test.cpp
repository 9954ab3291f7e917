#include <algorithm>
#include <cmath>

#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

Code build(const std::vector<double>& weights, const Limits& limits = {},
           Kind kind = Kind::kPrefix) {
  return buildCode({weights, kind, Method::kExact, limits});
}

}  // namespace

TEST_CASE("build: the paper's shortcut misses the optimum, and says so") {
  const std::vector<Cost> weights{1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2};
  const Code code = checkedCode(weights, Kind::kPrefix, {2}, Method::kPaper);
  CHECK(code.cost == 49);
  CHECK(code.lowerBound == 48);
  CHECK_FALSE(code.optimal);
}

TEST_CASE("build: the paper's shortcut is the alphabetic code of the sorted weights") {
  Random random(9);
  for (int round = 0; round < 200; ++round) {
    std::vector<Cost> weights = random.weights(random.between(2, 25));
    const Limits limits{random.between(1, 3)};
    const Code code = checkedCode(weights, Kind::kPrefix, limits, Method::kPaper);
    CHECK(static_cast<Cost>(code.lowerBound) == optimum(weights, Kind::kPrefix, limits));
    std::sort(weights.begin(), weights.end());
    CHECK(static_cast<Cost>(code.cost) == cubicProgram(weights, limits));
  }
}

TEST_CASE("build: a lone symbol gets one bit") {
  CHECK(build({5}).codewords[0] == "0");
  CHECK(build({5}, {0}).cost == 5);
  CHECK(build({5}, {.zeroCost = 3, .oneCost = 1, .budget = 2}).codewords[0] == "1");
}

TEST_CASE("build: symbols of weight 0 get a low tree") {
  std::vector<double> weights(5000);
  weights[2500] = 1;
  for (const Kind kind : {Kind::kPrefix, Kind::kAlphabetic}) {
    CHECK(build(weights, {}, kind).codewords.bits.size() < 5000 * 15);
    CHECK(build(weights, {2}, kind).codewords.bits.size() < 5000 * 700);
  }
}

TEST_CASE("build: bad weights are named") {
  const auto message = [](const std::vector<double>& weights) {
    return failureOf(Failure::kInvalidInput, [&] { build(weights); });
  };
  CHECK(message({}).starts_with("There are no symbols"));
  CHECK(message({0, 0}).starts_with("Every weight is 0"));
  CHECK(message({1, -2}).starts_with("Weight 2 is negative"));
  CHECK(message({1, 2, NAN}).starts_with("Weight 3 is not a number"));
  CHECK(message({INFINITY}).starts_with("Weight 1 is infinite"));
}

TEST_CASE("build: what is too large is refused") {
  const auto message = [](int n, const Limits& limits, Kind kind) {
    return failureOf(Failure::kTooLarge, [&] { build(std::vector<double>(n, 1), limits, kind); });
  };
  CHECK(message(kMaxSymbols + 1, {}, Kind::kPrefix).find("1,048,576") != std::string::npos);
  CHECK(message(50'000, {1}, Kind::kPrefix).find("1,250,024,999 bits") != std::string::npos);
  failureOf(Failure::kTooLarge, [] { build({1e308, 1e308, 1e308}); });
}

TEST_CASE("build: whole numbers, short decimals, shares and short binary fractions are exact") {
  const auto exactCost = [](const std::vector<double>& weights) {
    const Code code = build(weights);
    CHECK_FALSE(code.rounded);
    return code.cost;
  };
  CHECK(exactCost({0.1, 0.2}) == 0.3);
  CHECK(exactCost({1.0 / 3, 1.0 / 3, 1.0 / 3}) == 5.0 / 3);
  CHECK(exactCost({0.45, 0.13, 0.12, 0.16, 0.09, 0.05}) == 2.24);
  CHECK(exactCost({1e-21, 2e-21}) == 3e-21);
  CHECK(exactCost({1e15, 0.5}) == 1000000000000000.5);
  CHECK(exactCost({9007199254740991, 1, 1}) == 9007199254740996.0);
  CHECK(exactCost({0x1p-40, 0x1p-41, 0x1p-41}) == 0x3p-40);
  CHECK(exactCost({0x1p100, 0x1p101}) == 0x3p100);
}

TEST_CASE("build: other weights are rounded, and the cost is still theirs") {
  const auto roundedCost = [](const std::vector<double>& weights) {
    const Code code = build(weights);
    CHECK(code.rounded);
    CHECK(code.optimal);
    return code.cost;
  };
  const double root = std::sqrt(2.0);
  CHECK(roundedCost({root, root, root}) == 5 * root);
  CHECK(roundedCost({1, 1e-300, 1e-300}) == 1);
  CHECK(roundedCost({1e300, 1e300, 1}) == 3 * 1e300);
  CHECK(roundedCost({5e-324, 1}) == 1);
}

TEST_CASE("build: the entropy") {
  CHECK(build({2, 1, 1, 0}).entropy == 1.5);
  CHECK(build({1, 3}).entropy == doctest::Approx(0.8112781245));
}

}  // namespace few_ones::testing
