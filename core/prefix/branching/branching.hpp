#pragma once

// Branch and bound on the totals of splits, in the manner of Dakin (1965). See
// docs/prefix-solver.md, "Branching on totals".

#include <cstddef>

#include "core/prefix/branching/node_classes.hpp"

namespace few_ones::prefix {

struct BranchingTask {
  Weights ascending;
  Limits limits;
  LetterCosts costs;
  std::size_t maxBytes = std::size_t{200} << 20;
};

struct BranchingResult {
  Tree tree;            // only its shape counts: its leaves still need their symbols
  Wide cost = 0;        // with the heaviest symbols at the leaves of the lowest value
  Wide lowerBound = 0;  // equal to the cost, unless time or memory ran out first
  int relaxations = 0;  // how many were solved
};

// Minimizes Σ weight × value. `known` is any tree within the limits, and it is returned unless a
// cheaper one is found. Requires simplified limits, and what NodeClasses requires of the costs.
// No polynomial bound on the time is known.
BranchingResult branchOnTotals(const BranchingTask& task, Tree known, const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
