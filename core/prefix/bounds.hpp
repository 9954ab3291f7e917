#pragma once

// Chooses between Huffman's bound and the price bounds of docs/paper.md. See docs/algorithms.md,
// "The bounds".

#include <vector>

#include "core/prefix/prices.hpp"
#include "core/prefix/relaxation.hpp"
#include "core/prefix/states.hpp"

namespace few_ones::prefix {

// Lower bounds on the whole cost of the trees that pass through each state.
//
// Prices are tight near the state they were solved for. So each state uses whichever give it the
// highest bound: its parent's, or the latest that were solved for a state on its own level.
class Bounds {
 public:
  struct Choice {
    int splits;
    Cost bound;
  };

  // `mergeCost` comes from huffman().
  Bounds(const Problem& problem, const States& states, Weights mergeCost);

  // Call once for each new state, with a bound that is already known.
  void addState(Cost bound) { notes_.push_back({bound}); }
  // Bounds rise only when this number does.
  [[nodiscard]] int version() const { return static_cast<int>(tables_.size()); }
  void addPrices(int state, const Relaxation& relaxation);

  // The number of splits from low to high with the least bound. O(log(high − low)) estimates.
  Choice bestChoice(int state, const Level& level, int low, int high);
  // The prices in use at a state.
  const Prices& pricesAt(int state) { return tables_[refresh(state).table].prices; }

  // Where this state's prices were solved, if solving them more finely could move its `bound` a
  // good way toward the `best` cost. Otherwise −1, as it is when asked again about the same prices.
  int tooRoughAt(int state, Cost bound, Cost best);

  // Where new prices would help this state most, or −1 if none would: where the path to it leaves
  // its relaxed solution, or as far below as most of the open branches lie. `waiting` counts those
  // of each state. O(states).
  int whereToPrice(int state, std::vector<int> waiting);

  [[nodiscard]] std::size_t bytes() const { return tableBytes_ + notes_.size() * sizeof(Note); }

 private:
  struct Table {
    Prices prices;
    int state;  // that it was solved for
    int depth;
    double error;
    std::vector<double> splitsLeft;
  };
  struct Note {
    Cost bound;
    int table = 0;
    int version = 0;
    bool ownsTable = false;
    bool passedOver = false;  // by whereToPrice(), which does so only once
  };

  const Note& refresh(int state);
  void update(int state);
  int firstToStray(int state);
  [[nodiscard]] Prices::Estimate withNoLimits(const Level& level, int splits) const;
  [[nodiscard]] int latestAt(int depth) const;

  const Problem& problem_;
  const States& states_;
  Weights mergeCost_;
  std::vector<Table> tables_;  // the first has no prices
  std::vector<int> latestAt_;  // the table last solved on each level
  std::vector<Note> notes_;
  std::size_t tableBytes_ = 0;
};

}  // namespace few_ones::prefix
