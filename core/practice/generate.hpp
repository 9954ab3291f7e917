#pragma once

// Draws tasks at random. Printed sheets and gradebooks name a task by its type, level and seed, so
// these three must give the same task on every platform and in every release. For that reason
// generate() looks only at costs, and never at which of several best codes a solver returns.

#include <cstdint>
#include <span>

#include "core/practice/exercise.hpp"

namespace few_ones::practice {

constexpr int kLevels = 3;

// Draws a task that shows what its type is meant to teach. In kOnes, for example, the limit always
// raises the cost. Requires 1 ≤ level ≤ kLevels.
Exercise generate(Type type, int level, std::uint32_t seed);

// Sets a task on the given weights. The seed chooses only the blank cells or the message. Requires
// 1 ≤ level ≤ kLevels, and a type other than kLengths and kEggs, which have no weights. Throws the
// same errors as validate().
Exercise generateOn(std::span<const double> weights, std::int64_t maxOnes, Type type, int level,
                    std::uint32_t seed);

}  // namespace few_ones::practice
