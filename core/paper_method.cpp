#include "core/paper_method.hpp"

#include <cassert>

#include "core/alphabetic/solve.hpp"
#include "core/prefix/solve.hpp"
#include "core/progress.hpp"
#include "core/sorted.hpp"

namespace few_ones {

Solution paperMethod(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  assert(isSolvable(limits, static_cast<int>(weights.size())));
  Phases phases(keepGoing);
  const auto [ascending, symbols] = lightestFirst(weights, phases.next(0));
  Solution solution = alphabetic::solve(ascending, limits, phases.next(1));
  solution.paperCutShort =
      phases.stopped() && costOf(lengthsOf(solution.tree), ascending) > solution.lowerBound;
  for (auto& children : solution.tree.children) {
    for (int& child : children) {
      if (Tree::isLeaf(child)) child = Tree::leaf(symbols[Tree::symbolOf(child)]);
    }
  }
  solution.lowerBound = prefix::solve(weights, limits, phases.next(0)).lowerBound;
  return solution;
}

}  // namespace few_ones
