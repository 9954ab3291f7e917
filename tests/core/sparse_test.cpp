#include "core/alphabetic/sparse.hpp"

#include <algorithm>
#include <numeric>

#include "core/alphabetic/running_sums.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

using alphabetic::GiveUp;
using alphabetic::Layer;
using alphabetic::Tables;

Tables sparseTables(Weights weights, const std::vector<Layer>& layers) {
  return fillSparse(weights, layers, neverStop, 1e9, GiveUp::kWhenFull).tables.value();
}

// Follows the leftmost and the rightmost path, which are all that the solver reads.
void requireSameEdges(const Tables& a, const Tables& b, const std::vector<Layer>& layers, int n) {
  REQUIRE(a.edges[0].cost == b.edges[0].cost);
  for (int at = 0, j = n - 1; j > 0 && !a.edges[at].firstRow.empty(); at = layers[at].zero) {
    REQUIRE(a.edges[at].firstRow[j] == b.edges[at].firstRow[j]);
    j = a.edges[at].firstRow[j] - 1;
  }
  int i = a.edges[0].firstRow.back();
  for (int at = layers[0].one; i < n - 1 && !a.edges[at].lastColumn.empty(); at = layers[at].one) {
    REQUIRE(a.edges[at].lastColumn[i] == b.edges[at].lastColumn[i]);
    i = a.edges[at].lastColumn[i];
  }
}

}  // namespace

TEST_CASE("sparse: running sums agree with a plain scan") {
  Random random(1);
  std::vector<Cost> values(10'000);
  alphabetic::RunningSums sums(10'000);
  for (int round = 0; round < 2000; ++round) {
    for (int changes = random.between(0, 5); changes > 0; --changes) {
      const int at = random.between(0, 9999);
      const Cost amount = random.between(-2, 2);
      values[at] += amount;
      sums.add(at, amount);
    }
    const int first = random.between(0, 10'000 >> random.between(0, 4));
    const int last = first + random.between(0, (10'000 - first) >> random.between(0, 8));
    std::vector<Cost> running{0};
    std::partial_sum(values.begin() + first, values.begin() + last, std::back_inserter(running));
    const auto least = std::min_element(running.rbegin(), running.rend());
    const auto found = sums.lowest(first, last);
    REQUIRE(found.sum == *least);
    REQUIRE(found.end == last - (least - running.rbegin()));
  }
}

TEST_CASE("sparse: every small input under every mix of limits, against every tree") {
  for (const Limits& limits : smallLimits()) {
    for (int n = 3; n <= 7; ++n) {
      const std::set<Lengths> trees = everyTree(n, limits);
      const std::vector<Layer> layers = alphabetic::layersOf(limits, n);
      if (trees.empty() || layers[0].limits.onesBound() < 2) continue;
      const std::vector<Cost> values = n < 6 ? std::vector<Cost>{0, 1, 4} : std::vector<Cost>{1, 9};
      forEachList(n, values, false, [&](const std::vector<Cost>& weights) {
        REQUIRE_MESSAGE(sparseTables(weights, layers).edges[0].cost == cheapest(trees, weights),
                        show(weights, limits));
      });
    }
  }
}

TEST_CASE("sparse: the splits are those of the plain tables, ties and huge weights included") {
  Random random(3);
  for (int round = 0; round < 200; ++round) {
    const int n = random.between(10, round % 10 == 0 ? 400 : 100);
    std::vector<Cost> weights = random.weights(n);
    if (round % 5 == 1) std::sort(weights.rbegin(), weights.rend());
    if (round % 7 == 1) {
      const Cost factor = kMaxCost / n / std::accumulate(weights.begin(), weights.end(), Cost{0});
      for (Cost& weight : weights) weight *= factor;
    }
    const Limits limits = round % 2 == 0 ? Limits{random.between(2, 8)} : random.tightLimits(n);
    if (limits.onesBound() < 2 || limits.simplified(n) == Limits{}) continue;
    INFO(show(weights, limits));
    const std::vector<Layer> layers = alphabetic::layersOf(limits, n);
    requireSameEdges(sparseTables(weights, layers), fillTables(weights, layers, -1, neverStop),
                     layers, n);
  }
}

TEST_CASE("sparse: rough weights take little memory, and smooth ones are left to plain tables") {
  const std::vector<Layer> layers = alphabetic::layersOf({5}, 2000);
  const auto finishes = [&](Weights weights, double bytes, GiveUp giveUp) {
    return fillSparse(weights, layers, neverStop, bytes, giveUp).tables.has_value();
  };
  Random random(4);
  std::vector<Cost> weights(2000);
  for (Cost& weight : weights) weight = 1'000'000'000 / random.between(1, 2000);
  // One plain table would take 16 MB.
  CHECK(finishes(weights, 1e6, GiveUp::kWhenDense));
  for (int i = 0; i < 2000; ++i) weights[i] = 1'000'000'000 / (i + 1);
  CHECK_FALSE(finishes(weights, 1e6, GiveUp::kWhenFull));
  CHECK_FALSE(finishes(weights, 1e9, GiveUp::kWhenDense));
}

}  // namespace few_ones::testing
