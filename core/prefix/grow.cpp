#include "core/prefix/grow.hpp"

#include <utility>
#include <vector>

namespace few_ones::prefix {
namespace {

// Returns how many nodes with each number of ones split on a level. `above` has those counts for
// the level above.
std::vector<int> quotaAt(const Plan& plan, int depth, std::vector<int> above,
                         const Limits& limits) {
  if (depth >= std::ssize(plan.splits)) return {};
  if (!plan.byClass.empty()) return plan.byClass[depth];
  if (above.back() > 0) above.push_back(0);
  for (int k = static_cast<int>(above.size()) - 1; k >= 0; --k) {
    above[k] = limits.canSplit(depth, k) ? above[k] + (k > 0 ? above[k - 1] : 0) : 0;
  }
  return fewestOnesFirst(above, plan.splits[depth]);
}

}  // namespace

bool canGrow(const Problem& problem, std::span<const int> splits) {
  Level level = problem.root();
  for (const int count : splits) {
    if (count > mostSplits(level)) return false;
    level = problem.below(level, fewestOnesFirst(level.open, count));
  }
  return true;
}

Tree grow(const Plan& plan, const Limits& limits, std::span<const int> symbols) {
  Tree tree;
  tree.children.resize(symbols.size() - 1);
  std::vector<int> onesOf(tree.children.size());
  std::vector<int> quota{1};
  auto heaviest = symbols.rbegin();
  // The inner nodes are numbered level by level.
  for (int depth = 1, parent = 0, made = 1; parent < made; ++depth) {
    quota = quotaAt(plan, depth, std::move(quota), limits);
    std::vector<int> left = quota;
    for (const int end = made; parent < end; ++parent) {
      for (int bit = 0; bit < 2; ++bit) {
        const int ones = onesOf[parent] + bit;
        if (ones < std::ssize(left) && left[ones] > 0) {
          --left[ones];
          onesOf[made] = ones;
          tree.children[parent][bit] = made++;
        } else {
          tree.children[parent][bit] = Tree::leaf(*heaviest++);
        }
      }
    }
  }
  return tree;
}

}  // namespace few_ones::prefix
