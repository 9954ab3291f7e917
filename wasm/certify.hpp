#pragma once

// Copies a certificate to JavaScript. certify.ts has its type.

#include <cstdint>
#include <vector>

#include "core/proof/certify.hpp"
#include "wasm/values.hpp"

namespace few_ones {

// A JavaScript number cannot hold every 64-bit integer, so each crosses as two halves.
inline val halvesOut(const std::vector<Cost>& wholes) {
  std::vector<std::uint32_t> low;
  std::vector<std::uint32_t> high;
  for (const Cost whole : wholes) {
    low.push_back(static_cast<std::uint32_t>(whole));
    high.push_back(static_cast<std::uint32_t>(static_cast<std::uint64_t>(whole) >> 32U));
  }
  return object({{"low", copyOut(low)}, {"high", copyOut(high)}});
}

// The caller copies the code, as it does for every other call that returns one.
inline val certificateOut(const proof::Certificate& made, const val& code) {
  const auto [maxOnes, maxLength, outcomeCosts] = made.ignored;
  return object(
      {{"code", code},
       {"weights", halvesOut(made.weights)},
       {"cost", std::to_string(made.cost)},
       {"scale", object({{"decimals", made.scale.decimals},
                         {"shift", made.scale.shift},
                         {"denominator", wholeOut(made.scale.denominator)}})},
       {"ignored",
        object({{"maxOnes", maxOnes}, {"maxLength", maxLength}, {"outcomeCosts", outcomeCosts}})},
       {"prices", listOut(made.prices, copyOut<double>)}});
}

}  // namespace few_ones
