#pragma once

// The level search is a best-first branch and bound, like A* of Hart, Nilsson and Raphael (1968).
// Each branch holds a range of choices. See docs/prefix-solver.md, "The level search".

#include <cstddef>
#include <limits>
#include <vector>

#include "core/prefix/problem.hpp"

namespace few_ones::prefix {

struct SearchOptions {
  // Without prices, only Huffman's bound drops branches, which is far slower. Tests compare the
  // two.
  bool priced = true;
  // How long the search runs between two relaxations, as a share of the work that the last one
  // took.
  double patience = 0.03;
  // The search stops when it holds this much. While its arrays grow, it can briefly need three
  // times as much.
  std::size_t maxBytes = std::size_t{200} << 20;
  // If this is given, it receives every list of prices that the search works out. A list has 0s for
  // the levels above the one that it was solved for.
  std::vector<std::vector<double>>* prices = nullptr;
  // The search stops after this much work. A unit takes very roughly a nanosecond.
  double maxWork = std::numeric_limits<double>::infinity();
  // A lower bound that the caller has proven. The search ends at the first plan that meets it.
  Cost knownBound = 0;
};

struct SearchResult {
  Plan plan;
  Cost lowerBound = 0;  // equal to the plan's cost, unless the search had to stop early
  int states = 0;       // how many partly grown trees were kept, or 0 if no search was needed
};

// Finds the cheapest plan. `mergeCost` comes from huffman(). No polynomial bound on the time is
// known, and docs/prefix-solver.md explains why it is usually short.
SearchResult search(const Problem& problem, Weights mergeCost, const KeepGoing& keepGoing,
                    const SearchOptions& options = {});

}  // namespace few_ones::prefix
