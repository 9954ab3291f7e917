#include "core/lengths/check.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>
#include <vector>

#include "core/error.hpp"

namespace few_ones::lengths {
namespace {

std::vector<int> validated(std::span<const double> lengths) {
  if (lengths.empty()) throw InputError(Failure::kInvalidInput, "There are no lengths to check.");
  requireFewEnough(std::ssize(lengths));
  for (int i = 0; i < std::ssize(lengths); ++i) {
    if (!(lengths[i] >= 0) || lengths[i] != std::floor(lengths[i]) || std::isinf(lengths[i])) {
      throw InputError(Failure::kInvalidInput,
                       "Length " + grouped(i + 1) + " is not a whole number from 0 up.");
    }
    if (lengths[i] > kMaxLength) {
      throw InputError(Failure::kTooLarge,
                       "Length " + grouped(i + 1) + " is over " + grouped(kMaxLength) + ".");
    }
  }
  return {lengths.begin(), lengths.end()};
}

// Renumbers the codewords of the used symbols among all n symbols. The others get empty codewords.
void spread(Codewords& words, std::span<const std::uint32_t> used, int n) {
  std::vector<std::uint32_t> starts(n + 1);
  for (int i = 0; i < std::ssize(used); ++i) starts[used[i] + 1] = words.starts[i + 1];
  for (int i = 0; i < n; ++i) starts[i + 1] = std::max(starts[i], starts[i + 1]);
  words.starts = std::move(starts);
  for (std::uint32_t& symbol : words.order) symbol = used[symbol];
}

// `counts` holds the number of codewords of each length from 1 on. The sum is added up like a
// binary fraction, from its last digit.
KraftSum kraftSumOf(std::span<const std::uint32_t> counts) {
  std::uint32_t carry = 0;
  bool hasFraction = false;
  for (auto length = counts.size(); length > 0; --length) {
    carry += counts[length - 1];
    hasFraction = hasFraction || carry % 2 != 0;
    carry /= 2;
  }
  if (carry == 0) return KraftSum::kBelowOne;
  return carry == 1 && !hasFraction ? KraftSum::kOne : KraftSum::kAboveOne;
}

}  // namespace

Report check(std::span<const double> lengths, std::int64_t maxOnes) {
  assert(maxOnes >= 0);
  std::vector<int> whole = validated(lengths);
  const int n = static_cast<int>(whole.size());
  std::vector<std::uint32_t> used;
  for (int i = 0; i < n; ++i) {
    if (whole[i] > 0) used.push_back(i);
  }
  if (used.empty()) {
    throw InputError(Failure::kInvalidInput, "Every length is 0, so no symbol is in use.");
  }
  std::erase(whole, 0);

  Report report{place(whole, maxOnes), leastOnes(whole), applyLemma(whole, maxOnes)};
  report.kraftSum = kraftSumOf(report.paper.counts);
  spread(report.exact.words, used, n);
  spread(report.paper.words, used, n);
  for (std::uint32_t& symbol : report.paper.sequence) symbol = used[symbol];
  return report;
}

}  // namespace few_ones::lengths
