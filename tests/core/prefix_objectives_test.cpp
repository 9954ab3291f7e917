// The prefix solver under the objectives that count ones, and branching on totals by itself.

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <utility>

#include "core/prefix/branching/branching.hpp"
#include "core/prefix/minimize.hpp"
#include "core/prefix/solve.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

// A codeword as its zeros and its ones, and a tree as the sorted list of its codewords.
using Letters = std::pair<int, int>;
using Leaves = std::vector<Letters>;

// Lists every full tree within the limits. It shares no code with the solver.
class EveryTree {
 public:
  explicit EveryTree(const Limits& limits) : limits_(limits) {}

  const std::set<Leaves>& below(int zeros, int ones, int n) {
    const auto [known, fresh] = memo_.try_emplace({zeros, ones, n});
    std::set<Leaves>& trees = known->second;
    if (!fresh || !wordAllowed(std::string(zeros, '0') + std::string(ones, '1'), limits_)) {
      return trees;
    }
    if (n == 1) trees.insert({{zeros, ones}});
    for (int left = 1; left < n; ++left) {
      for (const Leaves& first : below(zeros + 1, ones, left)) {
        for (const Leaves& second : below(zeros, ones + 1, n - left)) {
          Leaves both(n);
          std::merge(first.begin(), first.end(), second.begin(), second.end(), both.begin());
          trees.insert(both);
        }
      }
    }
    return trees;
  }

 private:
  Limits limits_;
  std::map<std::array<int, 3>, std::set<Leaves>> memo_;
};

constexpr Objective kThenOnes{Minimize::kLengthThenOnes};
constexpr Wide kOneBit = Wide{1} << 60;  // under kThenOnes, this outweighs any number of ones

Objective costing(Cost zero, Cost one) { return {Minimize::kOutcomeCost, zero, one}; }

Wide valueOf(Letters letters, const Objective& objective) {
  const auto [zeros, ones] = letters;
  if (objective == kThenOnes) return kOneBit * (zeros + ones) + ones;
  return Wide{objective.zeroCost} * zeros + Wide{objective.oneCost} * ones;
}

// Each tree as the values of its leaves, highest first.
using Values = std::set<std::vector<Wide>>;

Values valuesOf(const std::set<Leaves>& trees, const Objective& objective) {
  Values all;
  for (const Leaves& leaves : trees) {
    std::vector<Wide> values;
    for (const Letters& letters : leaves) values.push_back(valueOf(letters, objective));
    std::sort(values.rbegin(), values.rend());
    all.insert(values);
  }
  return all;
}

Wide leastValue(const Values& trees, std::vector<Cost> weights) {
  std::sort(weights.begin(), weights.end());
  Wide least = Wide{1} << 126;
  for (const std::vector<Wide>& values : trees) {
    Wide total = 0;
    for (int i = 0; i < std::ssize(weights); ++i) total += values[i] * weights[i];
    least = std::min(least, total);
  }
  return least;
}

struct Checked {
  Wide value;
  Wide bound;
};

// Solves, and checks that the result is a code within the limits that keeps its promises.
Checked checkedMinimum(const std::vector<Cost>& weights, const Limits& limits,
                       const Objective& objective, const KeepGoing& keepGoing = neverStop) {
  const int n = static_cast<int>(weights.size());
  const Minimum found = prefix::minimize(weights, limits.simplified(n), objective, keepGoing);
  Checked result{0, found.lowerBound};
  if (objective == kThenOnes) result.bound = kOneBit * found.lowerBound + found.onesBound;
  std::set<int> symbols;
  bool allowed = true;
  passDown(
      found.tree, Letters{},
      [](Letters above, int /*parent*/, int bit) {
        return Letters{above.first + 1 - bit, above.second + bit};
      },
      [&](int symbol, Letters letters) {
        symbols.insert(symbol);
        allowed = allowed && limits.allows(letters.first + letters.second, letters.second);
        result.value += valueOf(letters, objective) * weights.at(symbol);
      });
  REQUIRE((allowed && found.tree.leaves() == n && std::ssize(symbols) == n));
  REQUIRE(found.optimal == (result.value == result.bound));
  return result;
}

Wide provenValue(const std::vector<Cost>& weights, const Limits& limits,
                 const Objective& objective) {
  const auto [value, bound] = checkedMinimum(weights, limits, objective);
  REQUIRE((value == bound));
  return value;
}

std::string showCase(const std::vector<Cost>& weights, const Limits& limits,
                     const Objective& objective) {
  return show(weights, limits) + ", " +
         (objective == kThenOnes
              ? "length, then ones"
              : std::to_string(objective.zeroCost) + " and " + std::to_string(objective.oneCost));
}

Objective anyObjective(Random& random) {
  if (random.between(0, 3) == 0) return kThenOnes;
  const int most = random.between(0, 1) == 0 ? 4 : 60;
  const Cost zero = random.between(0, most);
  return costing(zero, random.between(0, most));
}

void compareWithEveryTree(int n, const std::vector<Cost>& values, const Limits& limits,
                          const std::vector<Objective>& objectives) {
  EveryTree every(limits);
  if (every.below(0, 0, n).empty()) return;
  for (const Objective& objective : objectives) {
    const Values trees = valuesOf(every.below(0, 0, n), objective);
    forEachList(n, values, true, [&](const std::vector<Cost>& weights) {
      REQUIRE_MESSAGE((provenValue(weights, limits, objective) == leastValue(trees, weights)),
                      showCase(weights, limits, objective));
    });
  }
}

}  // namespace

TEST_CASE("prefix objectives: every small input, against every tree") {
  const std::vector<Objective> objectives{kThenOnes,     costing(1, 2), costing(2, 3),
                                          costing(1, 9), costing(3, 1), costing(0, 1),
                                          costing(2, 0), costing(2, 2), costing(0, 0)};
  for (const Cost ones : {Cost{1}, Cost{2}, Cost{3}, kNoLimit}) {
    for (int n = 2; n <= 8; ++n) compareWithEveryTree(n, {0, 1, 2, 7}, {ones}, objectives);
  }
}

TEST_CASE("prefix objectives: every small input under every mix of limits") {
  const std::vector<Objective> objectives{kThenOnes, costing(1, 3), costing(3, 2), costing(0, 1),
                                          costing(1, 0)};
  for (const Limits& limits : smallLimits()) {
    for (int n = 3; n <= 7; n += 2) compareWithEveryTree(n, {0, 1, 3}, limits, objectives);
  }
}

TEST_CASE("prefix objectives: seeded inputs, against every tree") {
  Random random(31);
  for (int round = 0; round < 40; ++round) {
    const int n = random.between(8, 10);
    const Limits limits = random.tightLimits(n);
    EveryTree every(limits);
    for (int draw = 0; draw < 10; ++draw) {
      const Objective objective = anyObjective(random);
      const std::vector<Cost> weights = random.weights(n);
      const Wide least = leastValue(valuesOf(every.below(0, 0, n), objective), weights);
      REQUIRE_MESSAGE((provenValue(weights, limits, objective) == least),
                      showCase(weights, limits, objective));
    }
  }
}

TEST_CASE("prefix objectives: the largest weights and costs, where one unit still decides") {
  Random random(32);
  constexpr int kSymbols = 9;
  for (const Limits& limits : {Limits{}, Limits{2}, Limits{3, 5}}) {
    EveryTree every(limits);
    for (const Objective& objective :
         {kThenOnes, costing(1, 2), costing(1, kMaxCost), costing(kMaxCost - 1, kMaxCost),
          costing(Cost{1} << 40, 3)}) {
      const Values trees = valuesOf(every.below(0, 0, kSymbols), objective);
      const Cost unit = objective.maxWeightTimesHeight() / (4 * kSymbols * 9);
      for (int draw = 0; draw < 12; ++draw) {
        std::vector<Cost> weights(kSymbols);
        for (Cost& weight : weights) {
          weight = unit << random.between(0, 3);
          weight = (random.between(0, 5) == 0 ? 0 : weight) + random.between(0, 2);
        }
        REQUIRE_MESSAGE((provenValue(weights, limits, objective) == leastValue(trees, weights)),
                        showCase(weights, limits, objective));
      }
    }
  }
}

TEST_CASE("prefix objectives: known values") {
  const std::vector<Cost> temperatures{2, 3, 4, 6, 7, 9, 10, 11, 11, 10, 9, 7, 5, 3, 2, 1};
  const std::vector<Cost> letters{186, 64, 13, 22, 32, 103, 21, 15, 47, 57, 1, 5,  32, 20,
                                  57,  63, 15, 1,  48, 51,  80, 23, 8,  18, 1, 16, 1};
  CHECK((provenValue(temperatures, {2}, kThenOnes) == kOneBit * 391 + 156));
  CHECK((provenValue(temperatures, {3}, kThenOnes) == kOneBit * 381 + 170));
  CHECK((provenValue(letters, {2}, kThenOnes) == kOneBit * 4165 + 1792));
  CHECK((provenValue(letters, {3}, kThenOnes) == kOneBit * 4124 + 1849));
  CHECK((provenValue(std::vector<Cost>(6, 1), {}, costing(1, 4)) == 35));

  using Rows = std::vector<std::array<Cost, 4>>;  // D, the cost of a 0 and of a 1, the least total
  const auto check = [](const std::vector<Cost>& weights, const Rows& rows) {
    for (const auto& [ones, zero, one, least] : rows) {
      CHECK(static_cast<Cost>(provenValue(weights, {ones}, costing(zero, one))) == least);
    }
  };
  check(temperatures, {{2, 1, 2, 546}, {2, 2, 3, 938}, {3, 2, 3, 931}, {2, 1, 3, 685}});
  check(temperatures, {{2, 1, 5, 933}, {2, 1, 10, 1457}, {2, 1, 100, 9480}, {3, 10, 11, 3980}});
  check(letters, {{2, 1, 2, 5917}, {3, 1, 2, 5914}, {2, 2, 3, 10108}, {3, 2, 3, 10075}});
  check(letters, {{2, 1, 5, 10086}, {3, 1, 5, 10081}});
}

TEST_CASE("prefix objectives: with equal letter costs, branching agrees with the level search") {
  Random random(33);
  for (int round = 0; round < 200; ++round) {
    const int n = random.between(15, 70);
    std::vector<Cost> weights = random.weights(n);
    std::sort(weights.begin(), weights.end());
    const Limits limits = random.tightLimits(n).simplified(n);
    const Cost least = prefix::solve(weights, limits, neverStop).lowerBound;
    const Tree first = prefix::solve(weights, limits, [](double /*done*/) { return false; }).tree;
    const auto found = prefix::branchOnTotals({weights, limits, {}}, first, neverStop);
    REQUIRE_MESSAGE((found.cost == least && found.lowerBound == least), show(weights, limits));
  }
}

TEST_CASE("prefix objectives: a costly 0, against values from an integer programming solver") {
  const auto leastCost = [](const std::vector<Cost>& weights, Cost ones, Cost zero, Cost one,
                            Cost budget) {
    return optimum(weights, Kind::kPrefix, {ones, kNoLimit, zero, one, budget});
  };
  const auto powersOfTwo = [](const std::vector<int>& counts) {
    std::vector<Cost> weights;
    for (int i = 0; i < std::ssize(counts); ++i) weights.insert(weights.end(), counts[i], 1 << i);
    return weights;
  };
  std::vector<Cost> falling(256);
  for (int i = 0; i < 256; ++i) {
    falling[i] = static_cast<Cost>(std::ceil(std::pow(10, 8 - i / 32.0) - 1e-6));
  }
  CHECK(leastCost(falling, 9, 2, 1, 18) == 7'630'566'209);
  CHECK(leastCost(powersOfTwo({11, 12, 7, 11, 5, 9, 7, 11, 5, 11, 11, 2, 10, 4, 7, 5}), 6, 3, 2,
                  28) == 1'813'901);
  CHECK(leastCost(powersOfTwo({17, 21, 15, 13, 18, 16, 15, 16, 19, 17, 20, 12, 16, 14, 15, 12}), 6,
                  3, 2, 31) == 5'262'004);
}

TEST_CASE("prefix objectives: out of memory, the bound is true") {
  Random random(35);
  int unproven = 0;
  for (int round = 0; round < 30; ++round) {
    std::vector<Cost> weights = random.weights(60);
    std::sort(weights.begin(), weights.end());
    const Wide least = provenValue(weights, {3}, costing(2, 5));
    const std::size_t maxBytes = std::size_t{10'000} * random.between(1, 30);
    const auto found = prefix::branchOnTotals(
        {weights, {3}, {2, 5}, maxBytes}, prefix::solve(weights, {3}, neverStop).tree, neverStop);
    CHECK((found.lowerBound <= least && least <= found.cost && fits(found.tree, {3})));
    unproven += found.lowerBound < found.cost ? 1 : 0;
  }
  CHECK(unproven > 5);
}

TEST_CASE("prefix objectives: out of time, the code is valid and the bound is true") {
  Random random(34);
  int unproven = 0;
  for (int round = 0; round < 100; ++round) {
    const int n = random.between(20, 50);
    const std::vector<Cost> weights = random.weights(n);
    const Limits limits = round % 2 == 0 ? Limits{random.between(2, 4)} : random.tightLimits(n);
    const Objective objective = anyObjective(random);
    INFO(showCase(weights, limits, objective));
    const Wide least = provenValue(weights, limits, objective);
    int calls = random.between(0, 40);
    const auto [value, bound] =
        checkedMinimum(weights, limits, objective, [&](double /*done*/) { return calls-- > 0; });
    CHECK((bound <= least && least <= value));
    unproven += bound < value ? 1 : 0;
  }
  CHECK(unproven > 20);
}

}  // namespace few_ones::testing
