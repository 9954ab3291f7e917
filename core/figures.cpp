#include "core/figures.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <cstdint>
#include <cstring>
#include <functional>
#include <vector>

namespace few_ones {
namespace {

// The leading 26 bits of a weight. Both this part and the rest multiply by a length exactly.
double leadingPart(double weight) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &weight, sizeof bits);
  bits &= ~std::uint64_t{0} << 27;
  std::memcpy(&weight, &bits, sizeof bits);
  return weight;
}

}  // namespace

double weightedSum(std::span<const double> weights, std::span<const int> lengths) {
  double sum = 0;
  double lost = 0;
  for (int i = 0; i < std::ssize(weights); ++i) {
    const double leading = leadingPart(weights[i]);
    for (const double term : {leading * lengths[i], (weights[i] - leading) * lengths[i]}) {
      const double next = sum + term;
      lost += (std::max(sum, term) - next) + std::min(sum, term);
      sum = next;
    }
  }
  return sum + lost;
}

double outcomeCostOf(std::span<const double> weights, std::span<const int> lengths,
                     std::span<const int> ones, LetterCosts letters) {
  std::vector<int> zeros(lengths.size());
  std::transform(lengths.begin(), lengths.end(), ones.begin(), zeros.begin(), std::minus());
  return static_cast<double>(letters.zero) * weightedSum(weights, zeros) +
         static_cast<double>(letters.one) * weightedSum(weights, ones);
}

double entropy(std::span<const double> weights) {
  assert(!weights.empty());
  const double heaviest = *std::max_element(weights.begin(), weights.end());
  assert(heaviest > 0);
  double total = 0;
  double information = 0;
  for (const double weight : weights) {
    const double share = weight / heaviest;
    total += share;
    if (share > 0) information -= share * std::log2(share);
  }
  return std::log2(total) + information / total;
}

}  // namespace few_ones
