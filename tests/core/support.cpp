#include "tests/core/support.hpp"

#include <algorithm>

#include "core/word_list.hpp"
#include "tests/core/oracles.hpp"

namespace few_ones::testing {

void forEachList(int n, const std::vector<Cost>& values, bool ascendingOnly,
                 const std::function<void(const std::vector<Cost>&)>& visit) {
  std::vector<Cost> list;
  const std::function<void()> extend = [&] {
    if (std::ssize(list) == n) {
      if (*std::max_element(list.begin(), list.end()) > 0) visit(list);
      return;
    }
    for (const Cost value : values) {
      if (ascendingOnly && !list.empty() && value < list.back()) continue;
      list.push_back(value);
      extend();
      list.pop_back();
    }
  };
  extend();
}

std::vector<Limits> smallLimits() {
  std::vector<Limits> all;
  for (const Cost ones : {Cost{1}, Cost{2}, Cost{3}, kNoLimit}) {
    for (const Cost length : {Cost{3}, Cost{4}, Cost{5}, kNoLimit}) all.push_back({ones, length});
    for (const auto& [zero, one, budget] : {std::array{0, 2, 5},
                                            {1, 0, 2},
                                            {1, 2, 5},
                                            {1, 2, 6},
                                            {1, 3, 7},
                                            {2, 1, 5},
                                            {2, 1, 7},
                                            {3, 1, 9},
                                            {2, 2, 7}}) {
      all.push_back({ones, kNoLimit, zero, one, budget});
      if (ones > 1) all.push_back({ones, 4, zero, one, budget});
    }
  }
  return all;
}

std::vector<Cost> Random::weights(int n) {
  const int shape = between(0, 5);
  std::vector<Cost> list(n);
  for (int i = 0; i < n; ++i) {
    const std::array<Cost, 6> draws{between(1, 1000),
                                    between(1, 3),
                                    Cost{1} << between(0, 20),
                                    100000 / (i + 1),
                                    Cost{between(0, 1)} * between(0, 50),
                                    Cost{between(1, 9)} << between(0, 8)};
    list[i] = draws.at(shape);
  }
  ++list[between(0, n - 1)];
  return list;
}

Limits Random::tightLimits(int n) {
  Limits limits;
  if (between(0, 2) > 0) limits.maxOnes = between(2, 4);
  if (between(0, 1) > 0) limits.maxLength = shallowestTree(limits, n).height + between(0, 3);
  if (between(0, 1) > 0) {
    limits.zeroCost = between(0, 3);
    limits.oneCost = between(0, 4);
    for (limits.budget = 0; shallowestTree(limits, n).leaves < n;) ++limits.budget;
    limits.budget += between(0, 3);
  }
  return limits;
}

std::string show(const std::vector<Cost>& weights, const Limits& limits) {
  std::string text = "limits";
  for (const Cost value :
       {limits.maxOnes, limits.maxLength, limits.zeroCost, limits.oneCost, limits.budget}) {
    text += value == kNoLimit ? " none" : " " + std::to_string(value);
  }
  text += ", weights";
  for (const Cost weight : weights) text += " " + std::to_string(weight);
  return text;
}

Code checkedCode(const std::vector<Cost>& weights, Kind kind, const Limits& limits, Method method,
                 const KeepGoing& keepGoing) {
  const std::vector<double> input(weights.begin(), weights.end());
  Code code = buildCode({input, kind, method, limits}, keepGoing);
  INFO(show(weights, limits));
  REQUIRE(code.codewords.starts.size() == weights.size() + 1);

  std::vector<std::string_view> words;
  Cost cost = 0;
  bool allowed = true;
  for (int i = 0; i < std::ssize(weights); ++i) {
    words.push_back(code.codewords[i]);
    cost += weights[i] * std::ssize(words[i]);
    allowed = allowed && wordAllowed(words[i], limits);
  }
  if (kind == Kind::kPrefix) std::sort(words.begin(), words.end());
  const auto clash = [](auto a, auto b) { return b <= a || b.starts_with(a); };
  REQUIRE(allowed);
  REQUIRE(std::adjacent_find(words.begin(), words.end(), clash) == words.end());
  REQUIRE(code.cost == static_cast<double>(cost));
  REQUIRE(code.lowerBound <= code.cost);
  REQUIRE(code.optimal == (code.lowerBound == code.cost));
  return code;
}

std::optional<Cost> optimum(const std::vector<Cost>& weights, Kind kind, const Limits& limits) {
  try {
    const Code code = checkedCode(weights, kind, limits);
    REQUIRE_MESSAGE(code.optimal, show(weights, limits));
    return static_cast<Cost>(code.cost);
  } catch (const InputError& error) {
    REQUIRE(error.failure() == Failure::kInfeasible);
    return std::nullopt;
  }
}

std::string failureOf(Failure expected, const std::function<void()>& call) {
  try {
    call();
  } catch (const InputError& error) {
    CHECK(error.failure() == expected);
    return error.what();
  }
  FAIL("nothing was thrown");
  return "";
}

Codewords wordsOf(const std::vector<std::string>& list) {
  Codewords words{{}, {0}, {}};
  for (const std::string& word : list) {
    words.order.push_back(words.order.size());
    words.bits += word;
    words.starts.push_back(words.bits.size());
  }
  sortWords(words);
  return words;
}

}  // namespace few_ones::testing
