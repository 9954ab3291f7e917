#pragma once

// Sheets and gradebooks name a task by its type, level and seed, so these give the same task on
// every platform and in every release. A draw depends on costs alone, never on which of several
// best codes a solver returns.

#include <cstdint>
#include <span>

#include "core/practice/exercise.hpp"

namespace few_ones::practice {

constexpr int kLevels = 3;

// A task with the property that its type teaches. Requires 1 ≤ level ≤ kLevels.
Exercise generate(Type type, int level, std::uint32_t seed);

// A task on someone's own weights. The seed chooses only the blanks or the message. Requires a
// type other than kLengths and kEggs, and such a level. Throws what validate() does.
Exercise generateOn(std::span<const double> weights, std::int64_t maxOnes, Type type, int level,
                    std::uint32_t seed);

}  // namespace few_ones::practice
