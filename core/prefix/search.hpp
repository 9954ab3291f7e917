#pragma once

// Best-first branch and bound, as in Hart, Nilsson and Raphael's A* (1968), with a range of choices
// in each branch. See docs/algorithms.md, "The search".

#include <cstddef>
#include <limits>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

struct SearchOptions {
  // Without prices only Huffman's bound prunes, which is far slower. Tests compare the two.
  bool priced = true;
  // How long the search runs between relaxations, as a share of the last one's work.
  double patience = 0.03;
  // Growing arrays can briefly take three times this.
  std::size_t maxBytes = std::size_t{200} << 20;
  // If given, it receives all the prices that were solved, each list with 0s above its first level.
  std::vector<std::vector<double>>* prices = nullptr;
  // The search stops after this much work. A unit takes very roughly a nanosecond.
  double maxWork = std::numeric_limits<double>::infinity();
  // A lower bound that the caller has proven. The search ends at the first plan that meets it.
  Cost knownBound = 0;
};

struct SearchResult {
  Plan plan;
  Cost lowerBound = 0;  // the plan's cost, unless time or memory ran out first
  int states = 0;       // the partly grown trees that were kept; 0 where no search was needed
};

// The cheapest plan, by best-first search over levels. `mergeCost` comes from huffman().
// No polynomial bound is known; docs/algorithms.md explains why it is quick in practice.
SearchResult search(const Problem& problem, Weights mergeCost, const KeepGoing& keepGoing,
                    const SearchOptions& options = {});

}  // namespace few_ones::prefix
