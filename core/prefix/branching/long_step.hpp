#pragma once

// The ratio test of the dual simplex method, for costs that are piecewise linear. See
// docs/prefix-solver.md, "The relaxation".

#include <limits>
#include <span>
#include <vector>

#include "core/prefix/branching/split_program.hpp"

namespace few_ones::prefix {

constexpr double kEndless = std::numeric_limits<double>::infinity();
constexpr double kLeastRate = 1e-9;  // a price that moves more slowly than this counts as still
constexpr double kSlack = 1e-7;      // how far a count may lie off its piece

// A count that is held at a corner of its cost, and how far its price may fall or rise before the
// next corner would be cheaper.
struct HeldCount {
  int count = -1;
  double fall = 0;
  double rise = 0;
};

// Moves the prices of the held counts along a line for as long as the bound rises. A count whose
// price passes the slope of one of its pieces moves on to the corner at the far end of that piece.
class LongStep {
 public:
  struct Result {
    int place = -1;     // of the count that ended the step, or −1 if the bound rises without end
    double length = 0;  // of the step
    double slope = 0;   // of the bound at the end of the step
    double gain = 0;    // in the bound
    int corners = 0;    // how many times a count moved
  };

  // `unit` is one unit of cost in the scale of the prices.
  LongStep(const SplitProgram& program, double unit) : program_(program), unit_(unit) {}

  // The price of held[i] changes by `sign` × rates[i] for each unit of length, and the bound begins
  // to rise with the given slope. `at` has the value of each held count. The count that ends the
  // step is left at the index of a weight on the piece that it stopped in.
  Result take(std::span<HeldCount> held, std::span<const double> rates, int sign, double slope,
              std::span<std::int64_t> at);

  // Moves a count to its next corner, up (+1) or down (−1). Returns how much further its price must
  // move before it passes another piece.
  double passPiece(int count, std::int64_t& value, int direction) const;

 private:
  // A length of the step at which a held count moves on.
  struct Event {
    double length;
    int place;

    bool operator<(const Event& other) const {
      return length != other.length ? length > other.length : place > other.place;
    }
  };

  void listEvents(std::span<const HeldCount> held, std::span<const double> rates, int sign);

  const SplitProgram& program_;
  double unit_;
  std::vector<Event> events_;  // a heap
};

}  // namespace few_ones::prefix
