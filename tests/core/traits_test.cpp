#include "core/traits.hpp"

#include <algorithm>

#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

// Returns whether the shortcut loses.
bool checkShortcutLoss(const std::vector<double>& weights, const Code& exact, const Code& paper) {
  const auto loss = shortcutLoss(weights, exact.codewords, paper.codewords);
  REQUIRE(loss.has_value() == (paper.cost > exact.cost));
  if (!loss) return false;
  CHECK(loss->extra == paper.cost - exact.cost);
  CHECK(weights[loss->heavier] > weights[loss->lighter]);
  CHECK(exact.codewords[loss->heavier] < exact.codewords[loss->lighter]);
  CHECK(!loss->losers.empty());
  for (const int symbol : loss->losers) {
    CHECK(paper.codewords[symbol].size() > exact.codewords[symbol].size());
  }
  return true;
}

}  // namespace

TEST_CASE("the traits of a code follow their definitions") {
  Random random(11);
  int losses = 0;
  for (int round = 0; round < 300; ++round) {
    const int n = random.between(2, 24);
    std::vector<Cost> weights = random.weights(n);
    if (round == 0) weights = {1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2};
    const std::vector<double> given(weights.begin(), weights.end());
    const Limits limits{2};
    const Code free = buildCode({given, Kind::kPrefix, Method::kExact, {}});
    const Code exact = buildCode({given, Kind::kPrefix, Method::kExact, limits});
    const Code paper = buildCode({given, Kind::kPrefix, Method::kPaper, limits});

    double ones = 0;
    double total = 0;
    std::vector<int> early;
    for (int i = 0; i < std::ssize(given); ++i) {
      const auto count = std::count(free.codewords[i].begin(), free.codewords[i].end(), '1');
      ones += given[i] * static_cast<double>(count);
      total += given[i];
      bool longerAfter = false;
      for (int j = 0; j < std::ssize(given); ++j) {
        const auto [own, other] = std::pair(exact.codewords[i], exact.codewords[j]);
        longerAfter = longerAfter || (other > own && other.size() > own.size());
      }
      if (longerAfter) early.push_back(i);
    }
    CHECK(averageOnes(given, free.codewords) == doctest::Approx(ones / total));
    std::vector<int> found = beforeLonger(exact.codewords);
    std::sort(found.begin(), found.end());
    CHECK(found == early);
    losses += checkShortcutLoss(given, exact, paper) ? 1 : 0;
  }
  CHECK(losses > 0);
}

}  // namespace few_ones::testing
