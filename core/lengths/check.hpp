#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "core/lengths/greedy.hpp"
#include "core/lengths/lemma.hpp"

namespace few_ones::lengths {

constexpr int kMaxLength = 1 << 20;

struct Report {
  Placement exact;
  std::optional<int> minOnes;  // nothing if Kraft's inequality fails
  Lemma paper;
};

// Whether a prefix code has these lengths and at most so many ones in a codeword, beside what the
// paper says of it. As in DEFLATE, 0 marks an unused symbol, whose word is empty.
// Requires maxOnes ≥ 0. Throws InputError.
Report check(std::span<const double> lengths, std::int64_t maxOnes);

}  // namespace few_ones::lengths
