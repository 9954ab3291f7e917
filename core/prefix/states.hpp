#pragma once

// The partly grown trees of the level search, and the test of whether one makes another needless.
// See docs/prefix-solver.md, "The level search".

#include <span>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

// The partly grown trees that the search has reached. State 0 is the root.
class States {
 public:
  explicit States(const Problem& problem);

  // Adds the state that `split` leads to from `parent`, and returns its number. Returns −1 instead
  // if a known state dominates it. That is a state with as many splits left, which has paid no more
  // and has no less room. O(classes × states with as many splits left).
  int add(int parent, std::span<const int> split, const Level& level, Cost paid);
  // Whether add() would refuse such a state.
  bool isDominated(const Level& level, Cost paid);

  [[nodiscard]] Level level(int state) const;
  [[nodiscard]] int parent(int state) const { return states_[state].parent; }
  [[nodiscard]] Cost paid(int state) const { return states_[state].paid; }
  // The choices that lead to a state.
  [[nodiscard]] Plan planTo(int state) const;
  [[nodiscard]] int size() const { return static_cast<int>(states_.size()); }
  [[nodiscard]] std::size_t bytes() const;
  // How many states add() has looked at so far.
  [[nodiscard]] std::int64_t comparisons() const { return comparisons_; }

 private:
  struct State {
    Cost paid;
    int parent;
    int depth;
    int splitsLeft;
  };
  // The states that have the same number of splits left.
  struct Rivals {
    std::vector<std::uint64_t> sketches;
    std::vector<int> states;
    std::vector<std::uint64_t> summaries;  // for each block of sketches, the most in each field
    int lastWinner = 0;                    // the state that last dominated a new one, or 0
  };

  [[nodiscard]] std::uint64_t sketchOf(const Level& level) const;
  [[nodiscard]] std::uint64_t mostOf(std::uint64_t one, std::uint64_t other) const;
  [[nodiscard]] bool dominates(int state, const Level& level, Cost paid) const;
  [[nodiscard]] std::span<const int> slice(const std::vector<int>& counts, int state) const;

  const Problem& problem_;
  std::vector<State> states_;
  std::vector<int> open_;   // classes() counts for each state
  std::vector<int> split_;  // the same, kept only where fewer ones are not always better
  std::vector<Rivals> rivals_;
  std::vector<int> rivalsAt_;  // for each number of splits left: an index into rivals_, or −1
  int fieldBits_;              // in a sketch
  std::uint64_t topBits_ = 0;  // the highest bit of each field
  std::int64_t comparisons_ = 0;
};

}  // namespace few_ones::prefix
