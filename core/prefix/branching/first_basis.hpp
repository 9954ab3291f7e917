#pragma once

// Where the simplex method starts. A good guess saves about half of its steps, and a poor one
// changes no result. See docs/prefix-solver.md, "The relaxation".

#include <span>
#include <vector>

#include "core/prefix/branching/simplex.hpp"

namespace few_ones::prefix {

// Lists levels for as long as a symbol with a weight above 0 probably lies deeper, but not beyond
// `mostClasses`. Returns a guess at how many symbols lie below each level. `knownValues` are the
// values of the leaves of some tree, in ascending order.
std::vector<int> listLikelyLevels(NodeClasses& classes, Weights ascending, LetterCosts costs,
                                  std::span<const Wide> knownValues, int mostClasses);

// The basis that prices each level for so many symbols below it, and in which exactly those classes
// split whose children are worth more than they are. O(unknowns).
Simplex::Basis firstBasis(const SplitProgram& program, const NodeClasses& classes,
                          std::span<const int> symbolsBelow);

}  // namespace few_ones::prefix
