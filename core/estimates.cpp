#include "core/estimates.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <numeric>

namespace few_ones {
namespace {

// The most information, in nats, that one unit of cost can carry. It is the root r of
// exp(−r × cheap) + exp(−r × costly) = 1. Requires 0 < cheap ≤ costly.
double natsPerUnit(double cheap, double costly) {
  double low = std::log(2) / costly;
  double high = std::log(2) / cheap;
  for (int step = 0; step < 64; ++step) {
    const double middle = std::sqrt(low * high);
    if (std::expm1(-middle * cheap) + std::exp(-middle * costly) > 0) {
      low = middle;
    } else {
      high = middle;
    }
  }
  return high;
}

}  // namespace

double idealZeroShare(LetterCosts letters) {
  const auto [cheap, costly] = std::minmax(letters.zero, letters.one);
  assert(costly > 0);
  if (cheap == 0) return letters.zero == 0 ? 1 : 0;
  const double rate = natsPerUnit(static_cast<double>(cheap), static_cast<double>(costly));
  return std::exp(-rate * static_cast<double>(letters.zero));
}

Wide entropyBound(Weights weights, LetterCosts letters) {
  // Far more than the relative error in a sum of a million doubles.
  constexpr double kMargin = 1e-8;
  const auto [cheap, costly] = std::minmax(letters.zero, letters.one);
  const Cost total = std::accumulate(weights.begin(), weights.end(), Cost{0});
  // Every codeword has a letter, and at most one codeword does without the more costly letter.
  const Cost heaviest = *std::max_element(weights.begin(), weights.end());
  const Wide oneLetterEach = Wide{cheap} * heaviest + Wide{costly} * (total - heaviest);
  if (cheap == 0) return oneLetterEach;

  const auto all = static_cast<double>(total);
  double nats = 0;
  for (const Cost weight : weights) {
    const auto own = static_cast<double>(weight);
    if (weight > 0) nats += own * std::log(all / own);
  }
  nats = std::max(0.0, nats * (1 - kMargin) - all * kMargin);
  const double rate = natsPerUnit(static_cast<double>(cheap), static_cast<double>(costly));
  return std::max(oneLetterEach, static_cast<Wide>(nats / rate));
}

}  // namespace few_ones
