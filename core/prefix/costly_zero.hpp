#pragma once

// The least total cost where a 0 costs more than a 1, and both the budget and D bind. See
// docs/prefix-solver.md, "A costly 0".

#include "core/prefix/search.hpp"

namespace few_ones::prefix {

// Does what search() does, for a problem in which fewer ones are not always better. The level
// search alone can take very long there, so branching on totals supplies the proof.
SearchResult searchWithCostlyZero(const Problem& problem, Weights mergeCost,
                                  const KeepGoing& keepGoing);

}  // namespace few_ones::prefix
