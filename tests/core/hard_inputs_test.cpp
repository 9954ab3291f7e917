// Inputs on which the prefix solver is easily slow. Work is counted in calls to keepGoing, which
// come at fixed points of each search, so no clock is involved.

#include <cmath>

#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

template <class Draw>
std::vector<double> drawn(int n, Draw draw) {
  std::vector<double> weights(n);
  for (int i = 0; i < n; ++i) weights[i] = std::round(static_cast<double>(draw(i)));
  return weights;
}

int workFor(const std::vector<double>& weights, const Limits& limits,
            const Objective& objective = {}) {
  constexpr int kHopeless = 10'000;
  int calls = 0;
  const Request request{weights, Kind::kPrefix, Method::kExact, limits, Detail::kCosts, objective};
  CHECK(buildCode(request, [&](double /*done*/) { return ++calls < kHopeless; }).optimal);
  return calls;
}

}  // namespace

TEST_CASE("hard inputs: the limit barely binds") {
  CHECK(workFor(drawn(65'536, [](int i) { return 1e9 / (i + 1); }), {6}) < 300);
}

TEST_CASE("hard inputs: a few weights dwarf all the others") {
  Random random(8);
  const auto draw = [&](int i) { return i < 30 ? std::pow(2.5, i + 3) : random.between(1, 3); };
  CHECK(workFor(drawn(4096, draw), {3}) < 500);
}

TEST_CASE("hard inputs: fifteen orders of magnitude, in a deep tree") {
  Random random(4);
  const auto draw = [&](int /*i*/) { return std::pow(10, random.between(0, 150'000) / 1e4); };
  CHECK(workFor(drawn(80'000, draw), {2}) < 500);
}

TEST_CASE("hard inputs: two values, far apart") {
  const auto draw = [](int i) { return i % 3 == 0 ? 4e7 : 1; };
  CHECK(workFor(drawn(200'000, draw), {12}) < 150);
}

TEST_CASE("hard inputs: a budget ends the tree above the longest word it allows") {
  const auto draw = [](int i) { return std::pow(1e9, i / 4095.0); };
  CHECK(workFor(drawn(4096, draw), {.zeroCost = 1, .oneCost = 2, .budget = 21}) < 100);
}

TEST_CASE("hard inputs: symbols that weigh nothing, or next to it, take room under a budget") {
  Random random(8);
  const auto zeros = [&](int /*i*/) { return random.between(0, 1) * random.between(0, 999); };
  CHECK(workFor(drawn(4096, zeros), {.zeroCost = 1, .oneCost = 6, .budget = 37}) < 150);
  const auto light = [](int i) { return i % 4 == 0 ? 4e7 : 1; };
  CHECK(workFor(drawn(60'000, light), {.maxOnes = 5, .zeroCost = 2, .oneCost = 4, .budget = 74}) <
        150);
}

TEST_CASE("hard inputs: powers of two, where very many trees tie") {
  Random random(27);
  const auto draw = [&](int /*i*/) { return std::ldexp(1, random.between(0, 24)); };
  CHECK(workFor(drawn(600, draw), {.zeroCost = 1, .oneCost = 3, .budget = 26}) < 2500);
}

TEST_CASE("hard inputs: a costly 0, where a level has a great many mixes") {
  const auto draw = [](int i) { return std::pow(1e8, 1 - i / 1024.0); };
  CHECK(workFor(drawn(1024, draw), {.maxOnes = 9, .zeroCost = 2, .oneCost = 1, .budget = 21}) <
        400);
}

TEST_CASE("hard inputs: the relaxation would rather drop the lightest symbol than place it") {
  Random random(9);
  const auto draw = [&](int i) { return i == 0 ? 1 : random.between(1, 1'000'000); };
  CHECK(workFor(drawn(256, draw), {5}, {Minimize::kOutcomeCost, 2, 3}) < 400);
}

}  // namespace few_ones::testing
