// The objectives through buildCode(), and the frontier. The inside of the prefix search has tests
// of its own.

#include <algorithm>
#include <cmath>

#include "core/alphabetic/bands.hpp"
#include "core/alphabetic/sparse.hpp"
#include "core/estimates.hpp"
#include "core/frontier.hpp"
#include "core/trade_off.hpp"
#include "core/word_list.hpp"
#include "tests/core/objective_oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

constexpr Objective kLengthThenOnes{Minimize::kLengthThenOnes};
constexpr std::array kKinds{Kind::kAlphabetic, Kind::kPrefix};

Objective costs(Cost zero, Cost one) { return {Minimize::kOutcomeCost, zero, one}; }

const std::vector<Objective>& someObjectives() {
  static const std::vector<Objective> all{kLengthThenOnes, costs(1, 2),   costs(2, 8), costs(3, 2),
                                          costs(5, 1),     costs(0, 3),   costs(2, 0), costs(2, 2),
                                          costs(0, 0),     costs(1, 1000)};
  return all;
}

// Checks that the codewords are a code of this kind within the limits, and returns their totals.
BitsAndOnes checkedTotals(const Codewords& codewords, const std::vector<Cost>& weights, Kind kind,
                          const Limits& limits) {
  std::vector<std::string_view> words;
  BitsAndOnes total;
  for (int i = 0; i < std::ssize(weights); ++i) {
    words.push_back(codewords[i]);
    total.first += weights[i] * std::ssize(words[i]);
    total.second += weights[i] * onesIn(words[i]);
  }
  if (kind == Kind::kPrefix) std::sort(words.begin(), words.end());
  const auto clash = [](auto a, auto b) { return b <= a || b.starts_with(a); };
  REQUIRE(std::all_of(words.begin(), words.end(),
                      [&](auto word) { return wordAllowed(word, limits); }));
  REQUIRE(std::adjacent_find(words.begin(), words.end(), clash) == words.end());
  return total;
}

struct Case {
  std::vector<Cost> weights;
  Kind kind;
  Limits limits;
  Objective objective = {};

  [[nodiscard]] std::string text() const {
    return show(weights, limits) + (kind == Kind::kPrefix ? ", prefix" : ", alphabetic") +
           ", letters " + std::to_string(objective.zeroCost) + " " +
           std::to_string(objective.oneCost);
  }

  // Builds the code and checks its figures against its codewords. Returns it with its rank.
  [[nodiscard]] std::pair<Code, std::pair<Wide, Wide>> build(
      const KeepGoing& keepGoing = neverStop) const {
    const std::vector<double> input(weights.begin(), weights.end());
    Code code =
        buildCode({input, kind, Method::kExact, limits, Detail::kCodewords, objective}, keepGoing);
    const BitsAndOnes total = checkedTotals(code.codewords, weights, kind, limits);
    const auto rank = rankOf(total, objective);
    const auto value = static_cast<double>(rank.first);
    REQUIRE_FALSE(code.rounded);
    REQUIRE(code.cost == static_cast<double>(total.first));
    REQUIRE(code.ones == static_cast<double>(total.second));
    REQUIRE(code.outcomeCost == (objective == kLengthThenOnes ? 0 : value));
    REQUIRE((code.optimal ? code.lowerBound == value : code.lowerBound <= value));
    return {std::move(code), rank};
  }

  void requireOptimum(BitsAndOnes best) const {
    INFO(text());
    const auto [code, rank] = build();
    REQUIRE(code.optimal);
    REQUIRE((rank == rankOf(best, objective)));
  }

  [[nodiscard]] std::vector<Corner> corners(const KeepGoing& keepGoing = neverStop,
                                            const OnCorners& onCorners = nullptr) const {
    const std::vector<double> input(weights.begin(), weights.end());
    return frontier({input, kind, Method::kExact, limits}, keepGoing, onCorners);
  }
};

BitsAndOnes pointOf(const Corner& corner) {
  return {static_cast<Cost>(corner.cost), static_cast<Cost>(corner.ones)};
}

// Calls visit with every small input, and with the totals of all the codes that it allows.
void forEachSmallCase(Kind kind,
                      const std::function<void(Case, const std::set<BitsAndOnes>&)>& visit) {
  for (const Limits& limits : smallLimits()) {
    const bool simple = limits.onlyOnes();
    for (int n = 2; n <= (simple && kind == Kind::kAlphabetic ? 7 : 6); ++n) {
      const std::set<Leaves> codes = everyCode(n, kind, limits);
      if (codes.empty()) continue;
      const std::vector<Cost> values =
          n <= (simple ? 5 : 3) ? std::vector<Cost>{0, 1, 4} : std::vector<Cost>{n % 2, 3};
      forEachList(n, values, kind == Kind::kPrefix, [&](const std::vector<Cost>& weights) {
        visit({weights, kind, limits}, everyTotal(codes, weights));
      });
    }
  }
}

void requireEveryObjective(Case input, const std::set<BitsAndOnes>& totals) {
  for (const Objective& objective : someObjectives()) {
    input.objective = objective;
    input.requireOptimum(*std::min_element(totals.begin(), totals.end(), [&](auto a, auto b) {
      return rankOf(a, objective) < rankOf(b, objective);
    }));
  }
}

void requireFrontier(const Case& input, const std::set<BitsAndOnes>& totals) {
  INFO(input.text());
  const std::vector<BitsAndOnes> expected = cornersOf(totals);
  const std::vector<Corner> found = input.corners();
  REQUIRE(found.size() == expected.size());
  for (int at = 0; at < std::ssize(found); ++at) {
    REQUIRE(found[at].optimal);
    REQUIRE(pointOf(found[at]) == expected[at]);
    REQUIRE(checkedTotals(found[at].codewords, input.weights, input.kind, input.limits) ==
            expected[at]);
    const auto [zero, one] = found[at].letterCosts.value();
    const auto isNoWorse = [&, objective = costs(zero, one)](BitsAndOnes total) {
      return rankOf(total, objective) <= rankOf(expected[at], objective);
    };
    REQUIRE(std::count_if(totals.begin(), totals.end(), isNoWorse) == 1);
  }
}

}  // namespace

TEST_CASE("objectives: every small alphabetic input, against every code") {
  forEachSmallCase(Kind::kAlphabetic, requireEveryObjective);
}

TEST_CASE("objectives: every small prefix input, against every code") {
  forEachSmallCase(Kind::kPrefix, requireEveryObjective);
}

TEST_CASE("objectives: alphabetic codes agree with the cubic program, huge weights included") {
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    const bool mixed = round % 3 == 0;
    const int n = mixed ? random.between(8, 16) : random.between(8, 28);
    Case input{random.weights(n), Kind::kAlphabetic,
               mixed ? random.tightLimits(n) : Limits{random.between(2, 6)}};
    if (round % 9 == 1) input.limits = {};
    input.objective =
        round % 2 == 0 ? kLengthThenOnes : costs(random.between(0, 9), random.between(0, 9));
    if (round % 10 == 3) input.objective = costs(kMaxLetterCost - 1, kMaxLetterCost / 3);
    if (round % 5 < 2) {
      for (Cost& weight : input.weights) weight = (weight << 27) + random.between(0, 1);
    }
    input.requireOptimum(CubicOnPairs(input.weights, input.limits, input.objective).best().value());
  }
}

TEST_CASE("objectives: sparse tables and bands agree with plain tables, in 64 and in 128 bits") {
  using namespace alphabetic;
  Random random(2);
  for (int round = 0; round < 150; ++round) {
    const int n = random.between(10, 120);
    const std::vector<Cost> weights = random.weights(n);
    const Limits limits =
        std::array{Limits{random.between(3, 7)}, Limits{}, random.tightLimits(n)}.at(round % 3);
    const Cost factor = round % 2 == 0 ? 1 : Cost{1} << 56;
    const LetterCosts letters{random.between(0, 6) * factor, random.between(0, 6) * factor + 1};
    if (limits.onesBound() < 2) continue;
    INFO(Case{weights, Kind::kAlphabetic, limits, costs(letters.zero, letters.one)}.text());
    const std::vector<Layer> layers = layersOf(limits, n);
    const Edges plain = fillTables(weights, layers, -1, neverStop, letters).edges[0];
    const Sparse sparse = fillSparse(weights, layers, neverStop, 1e9, GiveUp::kWhenFull, letters);
    REQUIRE(sparse.tables.value().edges[0].cost == plain.cost);
    REQUIRE(sparse.tables.value().edges[0].firstRow.back() == plain.firstRow.back());
    if (round % 3 > 0) continue;
    const auto bands =
        fillBands(weights, static_cast<int>(limits.maxOnes), neverStop, kMaxBandCells, letters);
    REQUIRE(bands.value().edges[0].cost == plain.cost);
  }
}

TEST_CASE("objectives: looser limits, mirrors and sparse tables keep the cost of plain tables") {
  Random random(3);
  for (int round = 0; round < 16; ++round) {
    const int n = round % 4 == 0 ? 520 : random.between(257, 280);
    const Limits limits = std::array{Limits{round / 4 + 3}, Limits{},
                                     Limits{kNoLimit, kNoLimit, 2, 1, 13}, random.tightLimits(n)}
                              .at(round % 4);
    const LetterCosts letters{random.between(1, 3), random.between(1, 5)};
    const Case input{random.weights(n), Kind::kAlphabetic, limits,
                     costs(letters.zero, letters.one)};
    INFO(input.text());
    const auto tables =
        fillTables(input.weights, alphabetic::layersOf(limits, n), -1, neverStop, letters);
    const auto [code, rank] = input.build();
    REQUIRE(code.optimal);
    REQUIRE((rank.first == tables.edges[0].cost));
  }
}

TEST_CASE("objectives: told to stop, an alphabetic code is valid and its bound is true") {
  Random random(4);
  int unproven = 0;
  for (int round = 0; round < 100; ++round) {
    const Limits limits = round % 3 == 0 ? Limits{} : Limits{random.between(3, 6), 14};
    const Case input{random.weights(70), Kind::kAlphabetic, limits, someObjectives().at(round % 5)};
    INFO(input.text());
    int calls = random.between(0, 20);
    const auto [code, rank] = input.build([&](double /*done*/) { return calls-- > 0; });
    const auto [best, bestRank] = input.build();
    REQUIRE(code.lowerBound <= best.lowerBound);
    REQUIRE((code.optimal ? rank == bestRank : rank >= bestRank));
    unproven += code.optimal ? 0 : 1;
  }
  CHECK(unproven > 30);
}

TEST_CASE("objectives: the entropy bound is true, and within two letters of the optimum") {
  Random random(5);
  for (int round = 0; round < 300; ++round) {
    const LetterCosts letters{random.between(0, 5), random.between(1, 5)};
    const Case input{
        random.weights(random.between(2, 12)), Kind::kPrefix, {}, costs(letters.zero, letters.one)};
    const Wide best = input.build().second.first;
    const Wide bound = entropyBound(input.weights, letters);
    const Cost total = std::accumulate(input.weights.begin(), input.weights.end(), Cost{0});
    REQUIRE_MESSAGE((bound <= best && best <= bound + (letters.zero + letters.one) * total + 1),
                    input.text());
  }
}

TEST_CASE("objectives: a lone symbol gets the letter that costs less, if it is allowed") {
  const auto lone = [](const Limits& limits, const Objective& objective) {
    return Case{{5}, Kind::kPrefix, limits, objective}.build().first.codewords.bits;
  };
  CHECK(lone({}, kLengthThenOnes) == "0");
  CHECK(lone({}, costs(3, 2)) == "1");
  CHECK(lone({0}, costs(3, 2)) == "0");
  CHECK(lone({kNoLimit, kNoLimit, 3, 1, 2}, costs(1, 9)) == "1");
}

TEST_CASE("objectives: weights that do not fit are rounded, and the figures are still theirs") {
  const std::vector<double> weights{std::sqrt(2.0), 1e-300, 3, std::sqrt(5.0), 1};
  for (const Kind kind : kKinds) {
    for (const Objective& objective :
         {kLengthThenOnes, costs(kMaxLetterCost, kMaxLetterCost - 1)}) {
      const Code code = buildCode({weights, kind, Method::kExact, {2}, Detail::kAll, objective});
      double ones = 0;
      for (int i = 0; i < 5; ++i)
        ones += weights[i] * static_cast<double>(onesIn(code.codewords[i]));
      const double value = objective == kLengthThenOnes ? code.cost : code.outcomeCost;
      CHECK((code.rounded && code.optimal));
      CHECK(code.ones == doctest::Approx(ones));
      CHECK(code.cost == doctest::Approx(buildCode({weights, kind, Method::kExact, {2}}).cost));
      CHECK(code.lowerBound <= value);
      CHECK(code.lowerBound == doctest::Approx(value));
    }
  }
  const std::vector<double> huge{1e300, 1e300};
  failureOf(Failure::kTooLarge, [&] {
    buildCode({.weights = huge, .limits = {}, .objective = costs(1, kMaxLetterCost)});
  });
}

TEST_CASE("objectives: the trade-off follows the objective until the limit costs nothing") {
  Random random(6);
  for (int round = 0; round < 60; ++round) {
    Case input{random.weights(random.between(1, 12)),
               kKinds.at(round % 2),
               {},
               someObjectives().at(round / 2 % 7)};
    INFO(input.text());
    const std::vector<double> weights(input.weights.begin(), input.weights.end());
    const auto points =
        tradeOff({weights, input.kind, Method::kExact, {}, Detail::kCosts, input.objective});
    const auto unlimited = input.build().second;
    for (int ones = 1; ones <= std::ssize(points); ++ones) {
      const TradeOffPoint& point = points[ones - 1];
      input.limits = {ones};
      const auto rank =
          rankOf({static_cast<Cost>(point.cost), static_cast<Cost>(point.ones)}, input.objective);
      REQUIRE(point.optimal);
      REQUIRE((rank == input.build().second));
      REQUIRE((rank == unlimited) == (ones == std::ssize(points)));
    }
  }
}

TEST_CASE("frontier: every small alphabetic input, against every code") {
  forEachSmallCase(Kind::kAlphabetic, requireFrontier);
}

TEST_CASE("frontier: every small prefix input, against every code") {
  forEachSmallCase(Kind::kPrefix, requireFrontier);
}

TEST_CASE("frontier: seeded inputs with many corners, against every code") {
  Random random(7);
  for (const Kind kind : kKinds) {
    const int n = kind == Kind::kPrefix ? 7 : 9;
    for (const Limits& limits : {Limits{2}, Limits{3, 5}}) {
      const std::set<Leaves> codes = everyCode(n, kind, limits);
      for (int round = 0; round < 8; ++round) {
        const std::vector<Cost> weights = random.weights(n);
        requireFrontier({weights, kind, limits}, everyTotal(codes, weights));
      }
    }
  }
}

TEST_CASE("frontier: corners are reported as they are found, and a stop keeps every claim true") {
  Random random(8);
  for (const Kind kind : kKinds) {
    Case input{std::vector<Cost>(14), kind, {3}};
    for (Cost& weight : input.weights) weight = random.between(50, 99);
    std::vector<double> shares;
    std::vector<std::size_t> sizes;
    const std::vector<Corner> all =
        input.corners([&](double done) { return shares.emplace_back(done) <= 1; },
                      [&](const std::vector<Corner>& found) { sizes.push_back(found.size()); });
    REQUIRE(all.size() > 8);
    CHECK(std::is_sorted(shares.begin(), shares.end()));
    CHECK(shares.back() > 0.5);
    CHECK(std::vector(sizes.begin(), sizes.begin() + 4) == std::vector<std::size_t>{1, 2, 3, 4});

    for (int tenths = 0; tenths < 9; ++tenths) {
      auto calls = std::ssize(shares) * tenths / 10;
      const std::vector<Corner> some = input.corners([&](double /*done*/) { return calls-- > 0; });
      CHECK_FALSE(std::all_of(some.begin(), some.end(),
                              [](const Corner& corner) { return corner.optimal; }));
      for (const Corner& corner : some) {
        CHECK(checkedTotals(corner.codewords, input.weights, kind, input.limits) ==
              pointOf(corner));
        const auto isSame = [&](const Corner& other) { return pointOf(other) == pointOf(corner); };
        CHECK((!corner.optimal || std::any_of(all.begin(), all.end(), isSame)));
      }
    }
  }
}

}  // namespace few_ones::testing
