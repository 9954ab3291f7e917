#pragma once

#include <cstddef>
#include <optional>

#include "core/alphabetic/program.hpp"

namespace few_ones::alphabetic {

constexpr std::size_t kMaxBandCells = std::size_t{1} << 24;

// A quicker fillTables() for the case where the only limit is D, and D ≥ 3. It fills only the cells
// that the root can still use. It needs all the layers at once, so it takes more memory where the
// right subtrees are large. It gives up, and returns nothing, once it expects to need more than
// `maxCells`. It takes O(n²D) time at worst.
std::optional<Tables> fillBands(Weights weights, int maxOnes, const KeepGoing& keepGoing,
                                std::size_t maxCells = kMaxBandCells, LetterCosts letters = {});

}  // namespace few_ones::alphabetic
