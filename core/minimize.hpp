#pragma once

// The step that buildCode() and frontier() share: from whole weights to a tree, for any objective.

#include <span>

#include "core/build.hpp"

namespace few_ones {

// Scales the weights as finely as the solver for this kind and objective allows. `depth` is the
// height of the shallowest tree within the limits, or more.
Scaled scaleForObjective(std::span<const double> weights, Kind kind, const Objective& objective,
                         int depth, const KeepGoing& keepGoing);

// The best tree for the objective, or the best one found if the solver is told to stop. Requires
// weights from scaleForObjective(), and isSolvable(limits, n). Throws what alphabetic::solve does.
Minimum minimizeTree(Weights weights, Kind kind, const Limits& limits, const Objective& objective,
                     const KeepGoing& keepGoing);

}  // namespace few_ones
