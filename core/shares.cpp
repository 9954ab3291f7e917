#include "core/shares.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

namespace few_ones {
namespace {

constexpr double kMaxDenominator = 1e7;
// Under half the gap between any two decimals of 15 digits.
constexpr double kTolerance = 0x1p-51;
// Of a numerator and its denominator. Beyond it, some fraction is near enough to any number.
constexpr double kMaxProduct = 1e14;

bool isMultiple(double weight, double denominator) {
  const double nearest = std::nearbyint(weight * denominator) / denominator;
  return std::abs(nearest - weight) <= weight * kTolerance;
}

// The least multiple of `denominator` that serves this weight too, or any number over `most`. The
// candidates come from a continued fraction, by Euclid's algorithm, in which fmod is exact.
double extended(double denominator, double weight, double most) {
  double dividend = 1;
  double divisor = std::fmod(weight * denominator, 1);
  double previous = 0;
  double candidate = denominator;
  while (candidate <= most && !isMultiple(weight, candidate)) {
    if (divisor == 0) return HUGE_VAL;
    const double rest = std::fmod(dividend, divisor);
    const double term = std::nearbyint((dividend - rest) / divisor);
    previous = std::exchange(candidate, term * candidate + previous);
    dividend = std::exchange(divisor, rest);
  }
  return candidate;
}

}  // namespace

std::optional<Cost> commonDenominator(std::span<const double> weights) {
  assert(!weights.empty());
  const double heaviest = *std::max_element(weights.begin(), weights.end());
  assert(heaviest > 0 && std::isfinite(heaviest));
  const double most = std::min(kMaxDenominator, std::sqrt(kMaxProduct / heaviest));
  double denominator = 1;
  for (const double weight : weights) {
    denominator = extended(denominator, weight, most);
    if (denominator > most) return std::nullopt;
  }
  return static_cast<Cost>(denominator);
}

}  // namespace few_ones
