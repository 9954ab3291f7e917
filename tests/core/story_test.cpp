#include <algorithm>
#include <cmath>
#include <map>

#include "core/steps/alphabetic_story.hpp"
#include "core/steps/prefix_story.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

using Words = std::vector<std::string>;
using Route = PrefixStory::Route;

Words spelt(const Codewords& words) {
  Words list(words.starts.size() - 1);
  for (int i = 0; i < std::ssize(list); ++i) list[i] = words[i];
  return list;
}

Words leavesOf(const PrefixStory::Nodes& nodes, int n) {
  Words words(n);
  for (const auto& node : nodes) {
    if (node.symbol >= 0) words.at(node.symbol) = node.word;
  }
  return words;
}

// Tries every subset of a level's nodes as the ones that split, on that level and all below.
class Finisher {
 public:
  Finisher(std::vector<Cost> weights, const Limits& limits)
      : weights_(std::move(weights)), limits_(limits) {
    std::sort(weights_.rbegin(), weights_.rend());
  }

  // The least cost of all but the `placed` heaviest symbols, by how many nodes split.
  std::map<int, double> bySplits(const Words& level, int placed) {
    std::map<int, double> best;
    const int size = static_cast<int>(level.size());
    for (int subset = 0; subset < 1 << size; ++subset) {
      Words below;
      int next = placed;
      double cost = 0;
      for (int at = 0; at < size; ++at) {
        if ((subset >> at) % 2 == 0) {
          cost += static_cast<double>(weights_.at(next++) * std::ssize(level[at]));
        } else {
          below.push_back(level[at] + '0');
          below.push_back(level[at] + '1');
        }
      }
      const auto allowed = [&](const std::string& word) { return wordAllowed(word, limits_); };
      if (!std::all_of(below.begin(), below.end(), allowed)) continue;
      if (next + std::ssize(below) > std::ssize(weights_)) continue;
      double& known = best.try_emplace(below.size() / 2, HUGE_VAL).first->second;
      known = std::min(known, cost + least(below, next));
    }
    return best;
  }

 private:
  double least(Words level, int placed) {
    if (level.empty()) return placed == std::ssize(weights_) ? 0 : HUGE_VAL;
    for (std::string& word : level) std::sort(word.begin(), word.end());
    std::sort(level.begin(), level.end());
    const auto [known, fresh] = memo_.try_emplace({level, placed}, HUGE_VAL);
    if (!fresh) return known->second;
    for (const auto& [splits, cost] : bySplits(level, placed)) {
      known->second = std::min(known->second, cost);
    }
    return known->second;
  }

  std::vector<Cost> weights_;
  Limits limits_;
  std::map<std::pair<Words, int>, double> memo_;
};

void checkMerges(const PrefixStory& story, const std::vector<Cost>& weights) {
  std::map<int, double> forest;
  const int n = static_cast<int>(weights.size());
  for (int i = 0; i < n; ++i) forest[i] = static_cast<double>(weights[i]);
  int made = n;
  double sums = 0;
  for (const auto& [lighter, heavier, weight] : story.merges) {
    REQUIRE(weight == forest.at(lighter) + forest.at(heavier));
    for (const int taken : {lighter, heavier}) {
      for (const auto& [tree, other] : forest) REQUIRE(forest.at(taken) <= other);
      forest.erase(taken);
    }
    forest[made++] = weight;
    sums += weight;
  }
  REQUIRE(forest.size() == 1);
  REQUIRE(story.unlimitedCost == sums);
  REQUIRE(cheapest({story.lengths}, weights) == sums);
}

void checkAttempt(const PrefixStory& story, const Limits& limits) {
  const int n = static_cast<int>(story.lengths.size());
  const Words placed = leavesOf(story.attempt, n);
  const int depth = static_cast<int>(story.attempt.back().word.size());
  int nodes = 0;
  int open = 0;
  for (const auto& [word, symbol, barred] : story.attempt) {
    REQUIRE(wordAllowed(word, limits));
    REQUIRE(barred == !(wordAllowed(word + '0', limits) && wordAllowed(word + '1', limits)));
    if (std::ssize(word) < depth) continue;
    ++nodes;
    open += barred ? 0 : 1;
  }
  for (int i = 0; i < n; ++i) {
    REQUIRE(std::ssize(placed[i]) == (story.lengths[i] < depth ? story.lengths[i] : 0));
  }
  REQUIRE(story.wanted == nodes - std::count(story.lengths.begin(), story.lengths.end(), depth));
  REQUIRE(open < story.wanted);
  Lengths profile = story.lengths;
  std::sort(profile.rbegin(), profile.rend());
  if (story.conclusive) REQUIRE(!everyProfile(n, limits).contains(profile));
}

void checkChoiceTree(const PrefixStory::Choice& choice, const std::vector<Cost>& weights,
                     const Limits& limits) {
  REQUIRE(choice.tree.empty() == std::isinf(choice.total));
  if (choice.tree.empty()) return;
  double cost = 0;
  int splits = 0;
  for (const auto& [word, symbol, barred] : choice.tree) {
    REQUIRE(wordAllowed(word, limits));
    if (symbol >= 0) cost += static_cast<double>(weights[symbol] * std::ssize(word));
    if (symbol < 0 && std::ssize(word) == choice.depth) ++splits;
  }
  REQUIRE(choice.tree.size() == 2 * weights.size() - 1);
  REQUIRE(cost == choice.total);
  REQUIRE(splits == choice.splits);
}

void checkChoices(const PrefixStory& story, const std::vector<Cost>& weights,
                  const Limits& limits) {
  Finisher finisher(weights, limits);
  for (int depth = 0; depth < std::ssize(story.tree.back().word); ++depth) {
    Words level;
    int placed = 0;
    double paid = 0;
    for (const auto& [word, symbol, barred] : story.tree) {
      if (std::ssize(word) == depth) level.push_back(word);
      if (std::ssize(word) >= depth || symbol < 0) continue;
      ++placed;
      paid += static_cast<double>(weights[symbol] * std::ssize(word));
    }
    std::map<int, double> expected;
    for (const auto& [splits, cost] : finisher.bySplits(level, placed)) {
      if (splits > 0) expected[splits] = paid + cost;
    }
    std::map<int, double> shown;
    for (const auto& choice : story.choices) {
      if (choice.depth != depth) continue;
      shown[choice.splits] = choice.total;
      REQUIRE(choice.extra == choice.total - story.cost);
      checkChoiceTree(choice, weights, limits);
    }
    REQUIRE(shown == expected);
  }
}

Route checkPrefixStory(const std::vector<Cost>& weights, const Limits& limits) {
  const std::vector<double> input(weights.begin(), weights.end());
  const PrefixStory story = prefixStory({input, Kind::kPrefix, Method::kExact, limits});
  const Code code = checkedCode(weights, Kind::kPrefix, limits);
  REQUIRE(leavesOf(story.tree, std::ssize(weights)) == spelt(code.codewords));
  REQUIRE(story.cost == code.cost);
  REQUIRE(story.extra == story.cost - story.unlimitedCost);
  checkMerges(story, weights);
  if (story.route == Route::kHuffman) {
    REQUIRE(story.lengths == lengthsOf(code.codewords));
  } else {
    checkAttempt(story, limits);
    checkChoices(story, weights, limits);
  }
  return story.route;
}

AlphabeticStory::Route checkAlphabeticStory(const std::vector<Cost>& weights,
                                            const Limits& limits) {
  const std::vector<double> input(weights.begin(), weights.end());
  const AlphabeticStory story = alphabeticStory({input, Kind::kAlphabetic, Method::kExact, limits});
  std::map<std::tuple<int, int, int>, TableSteps::Step> cells;
  for (const auto& step : story.tables.steps)
    cells[{step.cell.layer, step.cell.i, step.cell.j}] = step;
  const auto cost = [&](int layer, int i, int j) {
    return i == j ? 0 : cells.at({layer, i, j}).cost;
  };
  Words words(weights.size());
  for (const auto& [word, at, i, j, split] : story.wayBack) {
    const alphabetic::Layer& layer = story.tables.layers[at];
    REQUIRE(cost(at, i, j) == cells.at({at, i, j}).weight + cost(layer.zero, i, split - 1) +
                                  cost(layer.one, split, j));
    for (int symbol = i; symbol <= j; ++symbol) words[symbol] = word + (symbol < split ? '0' : '1');
  }
  const Code code = checkedCode(weights, Kind::kAlphabetic, limits);
  REQUIRE(words == spelt(code.codewords));
  REQUIRE(story.tables.steps.back().cost == code.cost);
  const bool unlimited = words == spelt(checkedCode(weights, Kind::kAlphabetic, {}).codewords);
  REQUIRE(unlimited == (story.route == AlphabeticStory::Route::kHuTucker));
  return story.route;
}

}  // namespace

TEST_CASE("stories: each total is the oracle's, and the last tree is the solver's") {
  std::set<Route> routes;
  std::set<AlphabeticStory::Route> alphabeticRoutes;
  const auto check = [&](const std::vector<Cost>& weights, const Limits& limits) {
    if (shallowestTree(limits, std::ssize(weights)).leaves < std::ssize(weights)) return;
    INFO(show(weights, limits));
    routes.insert(checkPrefixStory(weights, limits));
    alphabeticRoutes.insert(checkAlphabeticStory(weights, limits));
  };
  for (const Limits& limits : smallLimits()) {
    for (int n = 2; n <= 5; ++n) {
      forEachList(n, {0, 1, 3}, true, [&](const auto& weights) { check(weights, limits); });
    }
    check(std::vector<Cost>(9, 2), limits);
  }
  Random random(21);
  for (int round = 0; round < 200; ++round) {
    const int n = random.between(6, 11);
    const std::vector<Cost> weights = random.weights(n);
    check(weights, random.tightLimits(n));
  }
  CHECK(routes.size() == 4);
  CHECK(alphabeticRoutes.size() == 3);
}

TEST_CASE("stories: the counterexample is stuck at 11, and other lengths reach 48") {
  const std::vector<double> weights{1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2};
  const Request request{weights, Kind::kPrefix, Method::kExact, {2}};
  const PrefixStory story = prefixStory(request);
  CHECK(story.unlimitedCost == 48);
  CHECK(story.attempt.back().word == "11");
  CHECK(story.attempt.back().barred);
  CHECK(story.wanted == 4);
  CHECK(story.cost == 48);
  CHECK(story.shortcutCost == 49);
  failureOf(Failure::kTooLarge, [&] { prefixStory(request, [](double) { return false; }); });
}

TEST_CASE("stories: too many symbols, or one, are refused with the reason") {
  const auto refusal = [](Failure failure, int n, auto story) {
    const std::vector<double> weights(n, 1);
    return failureOf(failure, [&] { story({weights, Kind::kPrefix, Method::kExact, {}}); });
  };
  const auto prefix = [](const Request& request) { prefixStory(request); };
  CHECK(refusal(Failure::kTooLarge, 41, prefix) ==
        "Steps are shown for up to 40 symbols, and there are 41.");
  CHECK(refusal(Failure::kTooLarge, 17, alphabeticStory) ==
        "Steps are shown for up to 16 symbols, and there are 17.");
  CHECK(refusal(Failure::kInvalidInput, 1, prefix) == "A single symbol needs no steps.");
}

}  // namespace few_ones::testing
