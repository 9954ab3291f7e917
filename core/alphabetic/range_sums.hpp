#pragma once

#include <vector>

#include "core/objective.hpp"
#include "core/types.hpp"

namespace few_ones::alphabetic {

// The terms of the recurrence that have a closed form. Each call takes O(1) time, and a range i..j
// includes both of its ends.
//
// Let a 0 cost a and a 1 cost b. A node that splits i..j at k pays a × weight(i..k − 1) +
// b × weight(k..j), which depends on k. To keep that term out of the innermost loops, a table holds
// an *entry* for i..j: its cost plus (a − b) × weight(0..j). The entry of the left subtree then
// brings the term along, and a node adds only join(i, j). If a = b, an entry is just the cost.
template <class Number>
class RangeSumsOf {
 public:
  explicit RangeSumsOf(Weights weights, LetterCosts letters = {}) : before_(weights.size() + 1) {
    for (int i = 0; i < std::ssize(weights); ++i) {
      const Number asZeros = before_[i].asZeros + Number{letters.zero} * weights[i];
      before_[i + 1] = {asZeros, before_[i].asOnes + Number{letters.one} * weights[i],
                        before_[i].sumOfAsZeros + asZeros};
    }
  }

  [[nodiscard]] int size() const { return static_cast<int>(before_.size()) - 1; }

  // The entry of the single symbol j, whose cost is 0.
  [[nodiscard]] Number leaf(int j) const { return before_[j + 1].asZeros - before_[j + 1].asOnes; }

  // What the node for i..j adds to the entries of its two subtrees.
  [[nodiscard]] Number join(int i, int j) const {
    return before_[j + 1].asOnes - before_[i].asZeros;
  }

  // The entry of i..j when a codeword may have only one 1. The tree is then a comb, whose inner
  // nodes hold i..i + 1, i..i + 2 and so on up to i..j.
  [[nodiscard]] Number comb(int i, int j) const {
    return leaf(i) + before_[j + 1].sumOfAsZeros - before_[i + 1].sumOfAsZeros -
           (j - i) * before_[i].asZeros;
  }

  // Turns the entry of all the symbols into their cost.
  [[nodiscard]] Number costOfAll(Number entry) const { return entry - leaf(size() - 1); }

 private:
  // Sums over the symbols before a place.
  struct Sums {
    Number asZeros;       // a × their weight
    Number asOnes;        // b × their weight
    Number sumOfAsZeros;  // the sum of `asZeros` at this place and at all the earlier ones
  };

  std::vector<Sums> before_;
};

// The sums when both letters cost 1, so that entries are plain costs.
class RangeSums : public RangeSumsOf<Cost> {
 public:
  explicit RangeSums(Weights weights) : RangeSumsOf(weights) {}

  [[nodiscard]] Cost weight(int i, int j) const { return join(i, j); }
};

}  // namespace few_ones::alphabetic
