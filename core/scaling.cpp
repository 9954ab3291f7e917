#include "core/scaling.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cmath>
#include <numeric>
#include <optional>

#include "core/error.hpp"
#include "core/progress.hpp"
#include "core/shares.hpp"

namespace few_ones {
namespace {

constexpr int kMaxDecimals = 21;       // leaves unscale() a quotient of over 54 bits
constexpr double kShortDigits = 1e15;  // shorter decimals come back unchanged from a double
constexpr int kShortSpareBits = 13;    // a binary fraction is short if it leaves these unused
constexpr int kSurePlaces = 12;        // a share such as 4/13 can have a longer decimal by chance
constexpr int kTrustedBits = 50;       // of a weight that was worked out in doubles

Wide powerOfTen(int exponent) {
  Wide power = 1;
  for (int i = 0; i < exponent; ++i) power *= 10;
  return power;
}

struct Decimal {
  Cost digits;
  int places;
};

std::optional<Decimal> asDecimal(double weight) {
  if (weight > static_cast<double>(kMaxCost)) return std::nullopt;
  if (const auto whole = static_cast<Cost>(weight); static_cast<double>(whole) == weight)
    return Decimal{whole, 0};
  double power = 10;
  for (int places = 1; places <= kMaxDecimals && weight * power < kShortDigits; ++places) {
    const double digits = std::nearbyint(weight * power);
    if (digits / power == weight) return Decimal{static_cast<Cost>(digits), places};
    power *= 10;
  }
  return std::nullopt;
}

std::optional<Scaled> scaleByTens(std::span<const double> weights, Cost maxTotal, Pacer& pacer) {
  Scaled scaled{std::vector<Cost>(weights.size())};
  Cost total = 0;
  for (int i = 0; i < std::ssize(weights); ++i) {
    pacer.advanceAt(i);
    const auto decimal = asDecimal(weights[i]);
    if (!decimal) return std::nullopt;
    auto [value, places] = *decimal;
    for (; scaled.decimals < places && total <= maxTotal / 10; ++scaled.decimals) {
      for (int earlier = 0; earlier < i; ++earlier) scaled.values[earlier] *= 10;
      total *= 10;
    }
    for (; places < scaled.decimals && value <= maxTotal / 10; ++places) value *= 10;
    total += value;
    if (places != scaled.decimals || total > maxTotal) return std::nullopt;
    scaled.values[i] = value;
  }
  return scaled;
}

std::optional<Scaled> scaleAsShares(std::span<const double> weights, Cost maxTotal) {
  const std::optional<Cost> denominator = commonDenominator(weights);
  if (!denominator) return std::nullopt;
  Scaled scaled{std::vector<Cost>(weights.size())};
  scaled.denominator = *denominator;
  Cost total = 0;
  for (int i = 0; i < std::ssize(weights); ++i) {
    scaled.values[i] =
        static_cast<Cost>(std::nearbyint(weights[i] * static_cast<double>(*denominator)));
    total += scaled.values[i];
    if (total > maxTotal) return std::nullopt;
  }
  return scaled;
}

std::optional<Scaled> scaleExactly(std::span<const double> weights, Cost maxTotal, Pacer& pacer) {
  std::optional<Scaled> decimals = scaleByTens(weights, maxTotal, pacer);
  if (decimals && decimals->decimals <= kSurePlaces) return decimals;
  std::optional<Scaled> shares = scaleAsShares(weights, maxTotal);
  return shares ? std::move(shares) : std::move(decimals);
}

Scaled scaleByTwos(std::span<const double> weights, Cost maxTotal, Pacer& pacer) {
  // Measure against the largest weight, since the plain total may overflow.
  const int top = std::ilogb(*std::max_element(weights.begin(), weights.end()));
  double total = 0;
  for (const double weight : weights) total += std::ldexp(weight, -top);
  // Spare 1 for each weight that rounds up, and a little for the error in `total`.
  const double space = static_cast<double>(maxTotal - std::ssize(weights)) * (1 - 1e-9);

  Scaled scaled;
  scaled.shift = std::ilogb(space / total) - top;
  scaled.values.reserve(weights.size());
  for (const double weight : weights) {
    pacer.advance();
    const double exact = std::ldexp(weight, scaled.shift);
    const double whole = weight > 0 ? std::max(1.0, std::nearbyint(exact)) : 0;
    const auto value = static_cast<std::uint64_t>(whole);
    // A weight that fills its double, like a third, was rounded before it got here.
    const int unusedBits = std::countl_zero(value) + std::countr_zero(value) - (64 - 53);
    scaled.rounded = scaled.rounded || whole != exact || unusedBits < kShortSpareBits;
    scaled.surplus += std::max(0.0, whole - exact);
    scaled.values.push_back(static_cast<Cost>(value));
  }
  return scaled;
}

}  // namespace

double Scaled::unscale(Wide cost) const {
  assert(0 <= cost && cost < (Wide{1} << 126) / divisor);
  if (cost == 0) return 0;
  const Wide whole = cost * divisor;
  // Divide in integers, and let the last bit record a remainder, so as to round only once.
  const auto high = static_cast<std::uint64_t>(whole >> 64);
  const int lift = high > 0 ? std::countl_zero(high) - 1
                            : 63 + std::countl_zero(static_cast<std::uint64_t>(whole));
  const Wide lifted = whole << lift;
  const Wide power = powerOfTen(decimals) * denominator;
  const Wide quotient = lifted / power | static_cast<Wide>(lifted % power != 0);
  return std::ldexp(static_cast<double>(quotient), -lift - shift);
}

bool Scaled::ties(Wide one, Wide other) const {
  // Each weight brought an error in its last bits, and got up to a unit more when it was rounded.
  const Wide error = rounded ? (one >> kTrustedBits) + std::ssize(values) / divisor : 0;
  return one - other <= error && other - one <= error;
}

double Scaled::unscaleBound(Wide bound, Cost letterCost) const {
  // A best code has no codeword of n bits, so it pays for the surplus fewer than n times.
  const double overpaid =
      surplus * static_cast<double>(values.size()) / static_cast<double>(divisor);
  return unscale(std::max(Wide{0}, bound - static_cast<Wide>(std::ceil(overpaid)) * letterCost));
}

void validateWeights(std::span<const double> weights) {
  if (weights.empty()) throw InputError(Failure::kInvalidInput, "There are no symbols to code.");
  requireFewEnough(std::ssize(weights));
  for (int i = 0; i < std::ssize(weights); ++i) {
    if (weights[i] >= 0 && weights[i] < HUGE_VAL) continue;
    const char* fault = " is negative";
    if (std::isnan(weights[i])) fault = " is not a number";
    if (std::isinf(weights[i])) fault = " is infinite";
    throw InputError(Failure::kInvalidInput,
                     "Weight " + grouped(i + 1) + fault + ". Weights are numbers from 0 up.");
  }
  if (std::all_of(weights.begin(), weights.end(), [](double weight) { return weight == 0; })) {
    throw InputError(Failure::kInvalidInput, "Every weight is 0. At least one must be above 0.");
  }
}

Scaled scale(std::span<const double> weights, int depth) {
  return scaleToTotal(weights, kMaxCost / std::max(depth, 1), neverStop);
}

Scaled scaleToTotal(std::span<const double> weights, Cost maxTotal, const KeepGoing& keepGoing) {
  assert(
      std::all_of(weights.begin(), weights.end(), [](double w) { return w >= 0 && w < HUGE_VAL; }));
  assert(std::any_of(weights.begin(), weights.end(), [](double w) { return w > 0; }));
  Pacer pacer(keepGoing, std::ssize(weights));
  std::optional<Scaled> exact = scaleExactly(weights, maxTotal, pacer);
  Scaled scaled = exact ? std::move(*exact) : scaleByTwos(weights, maxTotal, pacer);

  // The search ends sooner when costs differ by small steps.
  Cost divisor = 0;
  for (const Cost value : scaled.values) {
    pacer.advance();
    divisor = std::gcd(divisor, value);
    if (divisor == 1) return scaled;
  }
  for (Cost& value : scaled.values) value /= divisor;
  scaled.divisor = divisor;
  return scaled;
}

}  // namespace few_ones
