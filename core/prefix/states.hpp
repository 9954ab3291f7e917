#pragma once

// The search's memory, and its dominance test. The test is our own: see docs/algorithms.md, "The
// search".

#include <span>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The partly grown trees that the search has reached. State 0 is the root.
class States {
 public:
  explicit States(const Problem& problem);

  // Adds the state that `split` leads to from `parent`, and returns its number. Returns −1 instead
  // if a known state dominates it: one with as many splits left that has paid no more and has no
  // less room. O(classes × states with as many splits left).
  int add(int parent, std::span<const int> split, const Level& level, Cost paid);

  [[nodiscard]] Level level(int state) const;
  [[nodiscard]] int parent(int state) const { return states_[state].parent; }
  [[nodiscard]] Cost paid(int state) const { return states_[state].paid; }
  // The choices that lead to a state.
  [[nodiscard]] Plan planTo(int state) const;
  [[nodiscard]] int size() const { return static_cast<int>(states_.size()); }
  [[nodiscard]] std::size_t bytes() const;

 private:
  struct State {
    Cost paid;
    int parent;
    int depth;
    int splitsLeft;
    int rival;  // the one before it with as many splits left, or 0
  };

  [[nodiscard]] bool dominates(int state, const Level& level, Cost paid) const;
  [[nodiscard]] std::span<const int> slice(const std::vector<int>& counts, int state) const;

  const Problem& problem_;
  std::vector<State> states_;
  std::vector<int> open_;    // classes() counts for each state
  std::vector<int> split_;   // the same, kept only where fewer ones are not always better
  std::vector<int> latest_;  // by splits left, or 0
};

}  // namespace few_ones::prefix
