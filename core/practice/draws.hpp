#pragma once

#include <cstdint>
#include <vector>

#include "core/practice/exercise.hpp"

namespace few_ones::practice {

// Random numbers from the generator SplitMix64. The distributions of the standard library differ
// between platforms, so they cannot be used for tasks that must be the same everywhere.
class Draws {
 public:
  Draws(Type type, int level, std::uint32_t seed)
      : state_((static_cast<std::uint64_t>(type) * 4 + level) << 32U | seed) {}

  // Returns a whole number from `low` to `high`, both included.
  int between(int low, int high) {
    state_ += 0x9E3779B97F4A7C15U;
    std::uint64_t mixed = state_;
    mixed = (mixed ^ mixed >> 30U) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ mixed >> 27U) * 0x94D049BB133111EBU;
    mixed ^= mixed >> 31U;
    return low + static_cast<int>(mixed % (high - low + 1));
  }

  std::vector<double> list(int count, int low, int high) {
    std::vector<double> values(count);
    for (double& value : values) value = between(low, high);
    return values;
  }

 private:
  std::uint64_t state_;
};

}  // namespace few_ones::practice
