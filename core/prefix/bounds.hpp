#pragma once

// This file chooses between Huffman's bound and the price bounds of docs/paper.md. See
// docs/prefix-solver.md, "The bounds of the level search".

#include <vector>

#include "core/prefix/prices.hpp"
#include "core/prefix/relaxation.hpp"
#include "core/prefix/states.hpp"

namespace few_ones::prefix {

// Lower bounds on the total cost of the trees that pass through each state.
//
// A table of prices gives a tight bound only near the state that it was solved for. So each state
// compares two tables and uses the one with the higher bound: the table of its parent, and the
// latest table that was solved for a state on its own level.
class Bounds {
 public:
  struct Choice {
    int splits;
    Cost bound;
  };

  // `mergeCost` comes from huffman().
  Bounds(const Problem& problem, const States& states, Weights mergeCost);

  // Call this once for each new state, with a bound that is already known for it.
  void addState(Cost bound) { notes_.push_back({bound}); }
  // This number rises whenever prices are added. The bounds cannot change in between.
  [[nodiscard]] int version() const { return static_cast<int>(tables_.size()); }
  void addPrices(int state, const Relaxation& relaxation);

  // Finds the number of splits, from `low` to `high`, that has the least bound. It needs O(log(high
  // − low)) estimates.
  Choice bestChoice(int state, const Level& level, int low, int high);
  // The prices that a state uses.
  const Prices& pricesAt(int state) { return tables_[refresh(state).table].prices; }

  // Returns the state that this state's prices were solved for, if solving them more precisely
  // could move `bound` a good way toward the `best` cost. Otherwise it returns −1. It names each
  // table of prices only once.
  int tooRoughAt(int state, Cost bound, Cost best);

  // Returns the state at which new prices would help this state most, or −1 if there is none. That
  // is the first state on its path that leaves the relaxed solution. If most of the open branches
  // below that state lie under one deeper state on the path, the deeper one is chosen, but only
  // once. `waiting` has the number of open branches of each state. O(states).
  int whereToPrice(int state, std::vector<int> waiting);

  [[nodiscard]] std::size_t bytes() const { return tableBytes_ + notes_.size() * sizeof(Note); }

 private:
  struct Table {
    Prices prices;
    int state;  // the state that the prices were solved for
    int depth;
    double error;
    std::vector<double> splitsLeft;
  };
  struct Note {
    Cost bound;
    int table = 0;
    int version = 0;
    bool ownsTable = false;
    bool passedOver = false;  // whether whereToPrice() has once looked below this state
  };

  const Note& refresh(int state);
  void update(int state);
  int firstToStray(int state);
  [[nodiscard]] Prices::Estimate withNoLimits(const Level& level, int splits) const;
  [[nodiscard]] int latestAt(int depth) const;

  const Problem& problem_;
  const States& states_;
  Weights mergeCost_;
  std::vector<Table> tables_;  // the first table has no prices
  std::vector<int> latestAt_;  // for each level, the latest table that was solved for it
  std::vector<Note> notes_;
  std::size_t tableBytes_ = 0;
};

}  // namespace few_ones::prefix
