// A radix sort, least significant digit first.

#include "core/sorted.hpp"

#include <algorithm>
#include <bit>
#include <functional>
#include <numeric>
#include <utility>

#include "core/progress.hpp"

namespace few_ones {
namespace {

constexpr int kMaxDigitBits = 11;  // more buckets than this outgrow the processor's cache

int bitsIn(std::uint64_t number) { return 64 - std::countl_zero(number); }

}  // namespace

Sorted lightestFirst(Weights weights, const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  Sorted from{{weights.rbegin(), weights.rend()}, std::vector<int>(n)};
  std::iota(from.symbols.rbegin(), from.symbols.rend(), 0);
  if (std::is_sorted(from.weights.begin(), from.weights.end())) return from;

  const int bits = bitsIn(std::accumulate(weights.begin(), weights.end(), Cost{0}, std::bit_or()));
  const int passes = (bits - 1) / std::min(bitsIn(n), kMaxDigitBits) + 1;
  const int digitBits = (bits - 1) / passes + 1;
  Sorted to{std::vector<Cost>(n), std::vector<int>(n)};
  for (int shift = 0; shift < bits; shift += digitBits) {
    const auto digit = [&](Cost weight) { return (weight >> shift) & ((1 << digitBits) - 1); };
    std::vector<int> starts((1 << digitBits) + 1);
    for (const Cost weight : from.weights) ++starts[digit(weight) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (int i = 0; i < n; ++i) {
      const int place = starts[digit(from.weights[i])]++;
      to.weights[place] = from.weights[i];
      to.symbols[place] = from.symbols[i];
    }
    std::swap(from, to);
    if (n >= kStepsPerCall) keepGoing(0);
  }
  return from;
}

}  // namespace few_ones
