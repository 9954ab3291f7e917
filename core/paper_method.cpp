#include "core/paper_method.hpp"

#include <cassert>

#include "core/alphabetic/solve.hpp"
#include "core/prefix/solve.hpp"
#include "core/sorted.hpp"

namespace few_ones {

Solution paperMethod(Weights weights, const Limits& limits, const KeepGoing& keepGoing) {
  assert(isSolvable(limits, static_cast<int>(weights.size())));
  const auto [ascending, symbols] = lightestFirst(weights);
  Solution solution = alphabetic::solve(ascending, limits, keepGoing);
  for (auto& children : solution.tree.children) {
    for (int& child : children) {
      if (Tree::isLeaf(child)) child = Tree::leaf(symbols[Tree::symbolOf(child)]);
    }
  }
  solution.lowerBound = prefix::solve(weights, limits, keepGoing).lowerBound;
  return solution;
}

}  // namespace few_ones
