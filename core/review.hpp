#pragma once

// Checks codewords that a person wrote: which rules they break, and what they cost.

#include <array>
#include <optional>
#include <span>
#include <vector>

#include "core/build.hpp"

namespace few_ones {

// One rule that one codeword, or one pair of codewords, breaks.
struct WordFault {
  enum Rule {
    kClash,     // The codeword of `symbol` is a prefix of the codeword of `other`, or equals it.
    kDisorder,  // It sorts after the codeword of `other`, the next symbol that has a codeword.
    kTooManyOnes,
    kTooLong,
    kOverBudget,
  };

  Rule rule;
  int symbol;
  int other;  // This equals `symbol` if the fault concerns only one codeword.
};

// Lists every codeword that breaks a limit or is part of a clash, and for an alphabetic code every
// pair of neighbours that is out of order. The clashes come first. An empty codeword counts as not
// yet written, and breaks no rule. Requires that `words.order` is sorted. Takes O(bits) time.
std::vector<WordFault> faultsOf(const Codewords& words, Kind kind, const Limits& limits);

// How far someone's code is from the solver's, in the figure that decides which of them is better.
struct Gap {
  enum Measure {
    kCost,         // Σ weight × length
    kOnes,         // Σ weight × ones, which decides a tie under Minimize::kLengthThenOnes
    kOutcomeCost,  // the figure that Minimize::kOutcomeCost minimizes
  };

  Measure measure = kCost;
  double own = 0;
  double best = 0;
  double extra = 0;  // This is own − best, computed as costDifference() does.
};

// How someone's own codewords compare with the solver's. Each optional field holds the first symbol
// that was found to break that rule.
struct Review {
  // The codeword of the first symbol is a prefix of the codeword of the second.
  std::optional<std::array<int, 2>> clash;
  std::optional<int> disorder;  // This symbol's codeword sorts after the next symbol's.
  std::optional<int> tooManyOnes;
  std::optional<int> tooLong;
  std::optional<int> overBudget;
  double cost = 0;
  double averageLength = 0;
  // How much higher the total cost is than the solver's, as a share of it. A tie gives exactly 0.
  double excess = 0;
  Gap gap = {};
  Code best = {};  // This is the solver's code.
};

// Requires a codeword of 1 to kMaxSymbols bits for each weight, and that `words.order` is sorted.
// An objective's letter costs must not exceed kMaxLetterCost. Throws the same errors as
// buildCode().
Review review(const Request& request, const Codewords& words,
              const KeepGoing& keepGoing = neverStop);

// Returns the total cost of `one` minus the total cost of `other`. The result is accurate even if
// the costs themselves are too large for a double to hold exactly, and it is 0 if they differ only
// by the rounding of the weights. Requires valid weights, and a codeword for each in both codes.
double costDifference(std::span<const double> weights, const Codewords& one,
                      const Codewords& other);

}  // namespace few_ones
