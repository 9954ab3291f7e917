#include "core/limits.hpp"

#include "core/feasibility.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

std::string advice(const Limits& limits, int n) {
  return failureOf(Failure::kInfeasible, [&] { requireRoom(limits, n); });
}

}  // namespace

TEST_CASE("limits: simplifying keeps exactly the same trees") {
  for (const Limits& limits : smallLimits()) {
    for (int n = 2; n <= 8; ++n) {
      CHECK_MESSAGE(everyTree(n, limits.simplified(n)) == everyTree(n, limits), show({n}, limits));
    }
  }
}

TEST_CASE("limits: the shallowest tree exists when any does, and has the fewest bits") {
  for (const Limits& limits : smallLimits()) {
    for (int n = 2; n <= 9; ++n) {
      const ShallowestTree tree = shallowestTree(limits, n);
      const auto bits = cheapest(everyProfile(n, limits), std::vector<Cost>(n, 1));
      CHECK((tree.leaves == n ? std::optional(tree.bits) : std::nullopt) == bits);
    }
  }
}

TEST_CASE("limits: where no code exists, the message says what to raise") {
  CHECK(advice({0}, 6) ==
        "With no ones allowed there is room for only 1 codeword, but there are 6 symbols. "
        "Raise the limit on ones to 1.");
  CHECK(advice({.maxLength = 2}, 6).ends_with("Raise the maximum length to 3."));
  CHECK(advice({2, 3}, 8).ends_with("Raise the limit on ones to 3, or the maximum length to 4."));
  CHECK(advice({.zeroCost = 1, .oneCost = 3, .budget = 4}, 11).ends_with("Raise the budget to 8."));
  CHECK(advice({0, 2}, 8).ends_with("Raise the limit on ones to 1 and the maximum length to 7."));
  CHECK(advice({.maxLength = 0}, 1) ==
        "These limits allow no codeword at all, but there is 1 symbol. "
        "Raise the maximum length to 1.");
}

}  // namespace few_ones::testing
