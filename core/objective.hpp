#pragma once

#include <algorithm>

#include "core/types.hpp"

namespace few_ones {

enum class Minimize {
  kLength,          // the total cost, Σ weight × length
  kLengthThenOnes,  // the total cost first, and among the codes that tie, Σ weight × ones
  kOutcomeCost,     // Σ weight × (zeroCost × zeros + oneCost × ones)
};

// What sending a 0 and sending a 1 cost.
struct LetterCosts {
  Cost zero = 1;
  Cost one = 1;

  bool operator==(const LetterCosts&) const = default;
};

// What a code should minimize. The two costs count only for kOutcomeCost. They are whole numbers
// from 0 to kMaxCost, and they need not be the costs that a budget in Limits uses.
struct Objective {
  Minimize minimize = Minimize::kLength;
  Cost zeroCost = 1;
  Cost oneCost = 1;

  // The letter costs of the total that is minimized first. They are 1 and 1 if that is the length.
  [[nodiscard]] LetterCosts letterCosts() const {
    return minimize == Minimize::kOutcomeCost ? LetterCosts{zeroCost, oneCost} : LetterCosts{};
  }

  // The largest total weight × height that cannot overflow, where the height is that of the
  // shallowest tree within the limits. It keeps that tree's objective value within 2⁹².
  [[nodiscard]] Cost maxWeightTimesHeight() const {
    constexpr int kBits = 92;
    if (minimize == Minimize::kLength) return kMaxCost;
    if (minimize == Minimize::kLengthThenOnes) return Cost{1} << (kBits / 2);
    const Wide most = (Wide{1} << kBits) / std::max({zeroCost, oneCost, Cost{1}});
    return static_cast<Cost>(std::min<Wide>(most, kMaxCost));
  }

  bool operator==(const Objective&) const = default;
};

}  // namespace few_ones
