#pragma once

// Branch and bound on the totals of splits, as in Land and Doig (1960) and Dakin (1965). See
// docs/prefix-solver.md, "Branching on totals".

#include <cstddef>
#include <optional>

#include "core/prefix/branching/node_classes.hpp"

namespace few_ones::prefix {

struct BranchingTask {
  Weights ascending;
  Limits limits;
  LetterCosts costs;
  Wide known = 0;  // the cost of a code that the caller has; only cheaper ones are looked for
  std::size_t maxBytes = std::size_t{200} << 20;
};

struct BranchingResult {
  std::optional<Tree> tree;  // the best one below the known cost; its leaves have no symbols yet
  Wide cost = 0;             // of that tree, or else the known cost
  Wide lowerBound = 0;       // equal to the cost, unless time or memory ran out first
};

// Minimizes Σ weight × value. Requires simplified limits that have room for the symbols, and what
// NodeClasses requires of the costs. No polynomial bound on its time is known.
BranchingResult branchOnTotals(const BranchingTask& task, const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
