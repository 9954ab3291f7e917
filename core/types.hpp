#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <vector>

namespace few_ones {

// A weight, or a sum of weight × length. Scaling keeps every cost that matters below kMaxCost.
using Cost = std::int64_t;
constexpr Cost kMaxCost = Cost{1} << 60;

constexpr int kMaxSymbols = 1 << 20;

__extension__ using Wide = __int128;

using Weights = std::span<const Cost>;

// Long work calls this function often. The argument is the share of the work that is done, or 0 if
// that is unknown. Once the function returns false, the solver stops searching and returns the best
// code that it has. The function may still be called while that code is written.
using KeepGoing = std::function<bool(double done)>;

inline bool neverStop(double /*done*/) { return true; }

}  // namespace few_ones
