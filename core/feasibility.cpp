#include "core/feasibility.hpp"

#include <algorithm>
#include <array>
#include <cassert>
#include <string>

#include "core/error.hpp"

namespace few_ones {
namespace {

struct Knob {
  std::int64_t Limits::*value;
  const char* name;
};

constexpr std::array<Knob, 3> kKnobs{{{&Limits::maxOnes, "the limit on ones"},
                                      {&Limits::maxLength, "the maximum length"},
                                      {&Limits::budget, "the budget"}}};

// How many codewords fit, up to n. The empty word is no codeword.
int room(const Limits& limits, int n) {
  if (!limits.allows(1, 0) && !limits.allows(1, 1)) return 0;
  return shallowestTree(limits, n).leaves;
}

// The least value of one limit, from its present one up, that makes room. kNoLimit if none does.
std::int64_t leastValue(Limits limits, const Knob& knob, int n) {
  std::int64_t low = limits.*knob.value;
  limits.*knob.value = kNoLimit;
  if (room(limits, n) < n) return kNoLimit;
  // The shallowest tree without this limit shows a value that is enough.
  const std::int64_t height = std::max(1, shallowestTree(limits, n).height);
  std::int64_t high = height * std::max({limits.zeroCost, limits.oneCost, std::int64_t{1}});
  while (low < high) {
    const std::int64_t middle = low + (high - low) / 2;
    limits.*knob.value = middle;
    if (room(limits, n) == n) {
      high = middle;
    } else {
      low = middle + 1;
    }
  }
  return low;
}

void addAdvice(std::string& advice, const char* joint, const Knob& knob, std::int64_t value) {
  if (!advice.empty()) advice += joint;
  advice += std::string(knob.name) + " to " + grouped(value);
}

std::string whatToRaise(const Limits& limits, int n) {
  std::string advice;
  for (const Knob& knob : kKnobs) {
    const std::int64_t value = leastValue(limits, knob, n);
    if (value != kNoLimit) addAdvice(advice, ", or ", knob, value);
  }
  if (!advice.empty()) return advice;

  // No single limit will do, so bring them back one at a time, each as low as it can be.
  Limits raised{.zeroCost = limits.zeroCost, .oneCost = limits.oneCost};
  for (const Knob& knob : kKnobs) {
    raised.*knob.value = limits.*knob.value;
    raised.*knob.value = leastValue(raised, knob, n);
    if (raised.*knob.value != limits.*knob.value) {
      addAdvice(advice, " and ", knob, raised.*knob.value);
    }
  }
  return advice;
}

}  // namespace

void requireRoom(const Limits& limits, int n) {
  assert(n >= 1);
  assert(std::min({limits.maxOnes, limits.maxLength, limits.budget}) >= 0);
  assert(0 <= limits.zeroCost && limits.zeroCost <= kMaxLetterCost);
  assert(0 <= limits.oneCost && limits.oneCost <= kMaxLetterCost);
  const int fit = room(limits, n);
  if (fit == n) return;
  std::string cause = "These limits allow ";
  if (limits.maxOnes == 0 && fit == 1) {
    cause = "With no ones allowed there is room for only 1 codeword";
  } else if (fit == 0) {
    cause += "no codeword at all";
  } else {
    cause += "only " + grouped(fit) + (fit == 1 ? " codeword" : " codewords");
  }
  const std::string need = n == 1 ? "is 1 symbol" : "are " + grouped(n) + " symbols";
  throw InputError(Failure::kInfeasible,
                   cause + ", but there " + need + ". Raise " + whatToRaise(limits, n) + ".");
}

}  // namespace few_ones
