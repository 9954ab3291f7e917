#pragma once

#include <array>
#include <optional>
#include <vector>

#include "core/build.hpp"

namespace few_ones {

struct WordFault {
  enum Rule {
    kClash,     // the symbol's word starts the other's
    kDisorder,  // it comes after the other's, whose symbol is the next with a word
    kTooManyOnes,
    kTooLong,
    kOverBudget,
  };

  Rule rule;
  int symbol;
  int other;  // the symbol itself, where a word is faulty alone
};

// Names every word that breaks a limit or has a part in a clash, and each step out of order. An
// empty word is not written yet, and breaks nothing. Requires the words sorted in `order`. O(bits).
std::vector<WordFault> faultsOf(const Codewords& words, Kind kind, const Limits& limits);

// What is right and wrong with someone's own codewords. Each fault names the first symbols found.
struct Review {
  std::optional<std::array<int, 2>> clash;  // the first one's word starts the second one's
  std::optional<int> disorder;              // its word comes after the next symbol's
  std::optional<int> tooManyOnes;
  std::optional<int> tooLong;
  std::optional<int> overBudget;
  double cost = 0;
  double averageLength = 0;
  double excess = 0;  // over the solver's code, as a share of its cost; exactly 0 for a tie
};

// Requires a word of 1 to kMaxSymbols bits for each weight, sorted in `order`. Throws what
// buildCode() does.
Review review(const Request& request, const Codewords& words,
              const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
