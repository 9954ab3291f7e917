#pragma once

#include <cstdint>
#include <optional>
#include <span>

#include "core/lengths/greedy.hpp"
#include "core/lengths/lemma.hpp"

namespace few_ones::lengths {

constexpr int kMaxLength = 1 << 20;

// How Kraft's sum, Σ 2^−length, compares with 1. The comparison is exact for any lengths.
enum class KraftSum { kBelowOne, kOne, kAboveOne };

struct Report {
  Placement exact;
  std::optional<int> minOnes;  // the least limit that allows a code; none if Kraft's sum is above 1
  Lemma paper;
  KraftSum kraftSum = KraftSum::kOne;
};

// Decides whether a prefix code has these lengths and at most `maxOnes` ones in each codeword, and
// reports what the paper's test says. As in DEFLATE, a length of 0 marks an unused symbol, which
// gets an empty codeword. Requires maxOnes ≥ 0. Throws InputError.
Report check(std::span<const double> lengths, std::int64_t maxOnes);

}  // namespace few_ones::lengths
