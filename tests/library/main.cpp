// Prints the least cost for the counterexample in docs/paper.md.

#include <cstdio>
#include <vector>

#include "core/few_ones.hpp"

int main() {
  const std::vector<double> weights{1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2};
  const few_ones::Code code = few_ones::buildCode({.weights = weights, .limits = {.maxOnes = 2}});
  std::printf("%g\n", code.cost);
}
