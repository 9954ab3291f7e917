#pragma once

// Lemma 2 of arXiv 2501.11129, exactly as it is printed: the paper's test, and the construction in
// its proof. The test can accept lengths that no code has.

#include <cstdint>
#include <span>
#include <string>
#include <vector>

#include "core/codewords.hpp"

namespace few_ones::lengths {

struct Lemma {
  // The two sides of the inequality count ≤ bound, for each length from 1 on. The counts are the
  // paper's N.
  std::vector<std::uint32_t> counts;
  std::vector<double> bounds;
  bool holds = true;

  // The result of the construction. `words.order` lists only the symbols that found a node.
  // `sequence` lists all the symbols in the order in which they are tried, the longest first.
  Codewords words;
  std::vector<std::uint32_t> sequence;
};

// Requires lengths of 1 or more, and maxOnes ≥ 0. O(bits × log n).
Lemma applyLemma(std::span<const int> lengths, std::int64_t maxOnes);

constexpr int kMaxCodewordsForTurns = 40;
constexpr int kMaxLengthForTurns = 256;

// One step of the construction. It takes the leftmost free node of its level, except that it never
// goes below a node that already has `maxOnes` ones.
struct Turn {
  int symbol;
  std::string node;  // the node that the symbol takes, or empty if the construction is stuck
  // The leftmost free node within the limit, if the construction passes it over, and the ancestor
  // with `maxOnes` ones that is the reason. Otherwise both are empty.
  std::string skipped;
  std::string ancestor;
};

// Replays the construction until it is finished or stuck. Requires the `maxOnes` that `lemma` was
// made with. Returns no turns if there are more or longer codewords than the constants above allow.
std::vector<Turn> turnsOf(const Lemma& lemma, std::int64_t maxOnes);

}  // namespace few_ones::lengths
