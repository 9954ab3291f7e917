// What a certificate holds. tests/api runs the checker on them.

#include "core/proof/certify.hpp"

#include <algorithm>
#include <cmath>

#include "tests/core/support.hpp"

namespace few_ones::testing {

TEST_CASE("a certificate has buildCode's code, and ignores only limits that cost nothing") {
  Random random(14);
  int priced = 0;
  for (int round = 0; round < 300; ++round) {
    const int n = random.between(2, 20);
    const std::vector<Cost> weights = random.weights(n);
    const std::vector<double> given(weights.begin(), weights.end());
    Limits limits = random.tightLimits(n);
    if (limits.zeroCost > limits.oneCost) limits.maxOnes = kNoLimit;
    const Kind kind = round % 3 == 0 ? Kind::kAlphabetic : Kind::kPrefix;
    const Request request{given, kind, Method::kExact, limits};
    INFO(show(weights, limits));

    const proof::Certificate made = proof::certify(request);
    CHECK(made.code.codewords.bits == buildCode(request).codewords.bits);
    CHECK(made.weights == weights);
    if (made.ignored[0]) limits.maxOnes = kNoLimit;
    if (made.ignored[1]) limits.maxLength = kNoLimit;
    if (made.ignored[2]) limits.budget = kNoLimit;
    CHECK(optimum(weights, kind, limits) == made.cost);
    for (const std::vector<double>& prices : made.prices) {
      CHECK(std::all_of(prices.begin(), prices.end(), [](double p) { return std::isfinite(p); }));
      ++priced;
    }
  }
  CHECK(priced > 20);
}

TEST_CASE("a lone symbol has a certificate") {
  const std::vector<double> weight{0.25};
  for (const Kind kind : {Kind::kPrefix, Kind::kAlphabetic}) {
    const proof::Certificate made = proof::certify({weight, kind, Method::kExact, {0}});
    CHECK(made.weights == std::vector<Cost>{made.cost});
  }
}

}  // namespace few_ones::testing
