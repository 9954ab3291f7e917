#pragma once

#include <cassert>
#include <cmath>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "core/types.hpp"

namespace few_ones {

enum class Failure { kInvalidInput, kInfeasible, kTooLarge, kNoProof };

// Thrown for a request that has no answer. The message is written for the person who made it.
class InputError : public std::runtime_error {
 public:
  InputError(Failure failure, const std::string& message)
      : std::runtime_error(message), failure_(failure) {}

  [[nodiscard]] Failure failure() const { return failure_; }

 private:
  Failure failure_;
};

// 1234567 becomes "1,234,567". Requires value ≥ 0.
inline std::string grouped(std::int64_t value) {
  assert(value >= 0);
  std::string digits = std::to_string(value);
  for (int at = static_cast<int>(digits.size()) - 3; at > 0; at -= 3) digits.insert(at, ",");
  return digits;
}

inline void requireFewEnough(std::int64_t symbols) {
  if (symbols <= kMaxSymbols) return;
  throw InputError(Failure::kTooLarge, "There are " + grouped(symbols) +
                                           " symbols, and a code takes up to " +
                                           grouped(kMaxSymbols) + ".");
}

inline double finiteCost(double cost) {
  if (std::isfinite(cost)) return cost;
  throw InputError(Failure::kTooLarge,
                   "The cost would be too large for a floating-point number. "
                   "Divide all the weights by the same amount.");
}

}  // namespace few_ones
