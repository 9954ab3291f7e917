#include "core/prefix/branching/exact_prices.hpp"

#include <algorithm>
#include <cmath>

namespace few_ones::prefix {
namespace {

constexpr int kMostFractionBits = 40;
constexpr int kUsualBits =
    114;  // of cost × symbols in fixed point, which leaves room for poor prices
constexpr double kMostMagnitude = 0x1p125;

}  // namespace

ExactPrices::ExactPrices(const SplitProgram& program, Wide scale)
    : program_(program),
      fractionBits_(std::clamp(kUsualBits - std::ilogb((toDouble(scale) + 1) * program.symbols()),
                               0, kMostFractionBits)),
      unit_(std::ldexp(1.0, fractionBits_)) {}

// This is several times quicker in WebAssembly than the compiler's conversion.
double ExactPrices::toDouble(Wide value) {
  const auto low = static_cast<std::int64_t>(value);
  const auto high = static_cast<std::int64_t>((value - low) >> 64);
  return static_cast<double>(high) * 0x1p64 + static_cast<double>(low);
}

Wide ExactPrices::slope(int count, std::int64_t from) const {
  const Cost step = program_.count(count).step;
  if (step == 0) return 0;
  constexpr Wide kMostSlope = Wide{1} << 125;  // above every price
  return std::min(Wide{step} * program_.weights()[from], kMostSlope >> fractionBits_)
         << fractionBits_;
}

void ExactPrices::clear() {
  prices_.assign(program_.counts(), 0);
  imbalance_.assign(program_.unknowns(), 0);
  magnitude_ = 0;
  for (int index = static_cast<int>(reach_.size()); index < program_.counts(); ++index) {
    double factors = 3;
    for (const Term& term : program_.terms()[index]) factors += std::abs(term.factor);
    reach_.push_back(factors * program_.symbols() +
                     2 * static_cast<double>(program_.count(index).high));
  }
}

void ExactPrices::add(int count, double amount) {
  if (std::abs(amount) < 0x1p62) {
    add(count, Wide{static_cast<std::int64_t>(amount)});
  } else if (std::abs(amount) < kMostMagnitude) {
    add(count, static_cast<Wide>(amount));
  }
}

void ExactPrices::add(int count, Wide amount) {
  const double magnitude = magnitude_ + std::abs(toDouble(amount)) * reach_[count];
  if (amount == 0 || magnitude >= kMostMagnitude) return;
  magnitude_ = magnitude;
  prices_[count] += amount;
  for (const auto [unknown, factor] : program_.terms()[count]) {
    if (factor == 1) {
      imbalance_[unknown] += amount;
    } else if (factor == -1) {
      imbalance_[unknown] -= amount;
    } else {
      imbalance_[unknown] += amount * static_cast<std::int64_t>(factor);
    }
  }
}

std::int64_t ExactPrices::cheapestValue(int count, Wide price, std::int64_t hint) const {
  std::int64_t low = program_.count(count).low;
  std::int64_t high = program_.count(count).high;
  hint = std::clamp(hint, low, high);
  if (program_.count(count).step == 0) {
    if (price == 0) return hint;
    return price < 0 ? low : high;
  }
  if (hint < high && slope(count, hint) < price) {
    low = hint + 1;
  } else if (hint > low && slope(count, hint - 1) > price) {
    high = hint - 1;
  } else {
    return hint;
  }
  while (low < high) {
    const std::int64_t middle = (low + high) / 2;
    if (slope(count, middle) < price) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

// For any totals, cost = Σ (cost of a count − price × (count − constant)) + Σ imbalance × unknown.
// Each term is at least its least value over the range of its count or unknown.
Wide ExactPrices::bound(std::span<const std::int64_t> hints) const {
  Wide sum = 0;
  for (int index = 0; index < program_.counts(); ++index) {
    const Wide price = prices_[index];
    if (price == 0) continue;
    const SplitProgram::Count& count = program_.count(index);
    const std::int64_t value = cheapestValue(index, price, hints[index]);
    if (value != count.constant) sum -= price * (value - count.constant);
    if (count.step > 0) {
      sum += (Wide{count.step} * program_.lightest(static_cast<int>(value))) << fractionBits_;
    }
  }
  for (int unknown = 0; unknown < program_.unknowns(); ++unknown) {
    const SplitProgram::Count& total = program_.count(program_.totalOf(unknown));
    sum += imbalance_[unknown] * (imbalance_[unknown] > 0 ? total.low : total.high);
  }
  return sum <= 0 ? 0 : ((sum - 1) >> fractionBits_) + 1;
}

}  // namespace few_ones::prefix
