#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/build.hpp"

namespace few_ones {

// A best compromise between bits and ones. The totals are in the units of the weights.
struct Corner {
  double cost = 0;  // Σ weight × length
  double ones = 0;  // Σ weight × ones
  double averageLength = 0;
  double averageOnes = 0;
  // Whether it is proven that this is a corner, and that no corner is missing next to it. The list
  // of corners is therefore complete exactly when all of them are optimal.
  bool optimal = false;
  bool rounded = false;  // if true, `optimal` refers to the rounded weights
  // The smallest whole costs of a 0 and a 1 at which this corner costs less than all the others in
  // the list. It is empty if they would exceed kMaxLetterCost.
  std::optional<LetterCosts> letterCosts = std::nullopt;
  Codewords codewords = {};  // empty for Detail::kCosts, and in the lists passed to OnCorners
};

using OnCorners = std::function<void(const std::vector<Corner>& foundSoFar)>;

// The corners of the lower convex hull of (cost, ones) over all the codes of the request's kind
// within its limits. They run from the shortest code to the code with the fewest ones. The
// request's objective plays no part, and its method must be kExact for prefix codes.
//
// It solves about twice for each corner. If it is told to stop, it returns the corners that it has,
// and there is always at least one. `onCorners` is called for each new corner at first, and later
// whenever the list has grown by an eighth. Throws what buildCode() does.
std::vector<Corner> frontier(const Request& request, const KeepGoing& keepGoing = neverStop,
                             const OnCorners& onCorners = nullptr);

}  // namespace few_ones
