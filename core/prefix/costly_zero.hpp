#pragma once

// The least total cost where a 0 costs more than a 1, and both the budget and D bind. See
// docs/prefix-solver.md, "A costly 0".

#include "core/prefix/search.hpp"

namespace few_ones::prefix {

// How much work the level search gets to reach a cost that is already proven to be the least. The
// first is about 0.1 s, and the second about 10 s. Lowering either changes some codewords.
constexpr double kStableWork = 1e8;
constexpr double kPatientWork = 1e10;

// Does what search() does, for a problem in which fewer ones are not always better. The level
// search alone can take very long there, so branching on totals supplies the proof.
SearchResult searchWithCostlyZero(const Problem& problem, Weights mergeCost,
                                  const KeepGoing& keepGoing, double stableWork = kStableWork);

}  // namespace few_ones::prefix
