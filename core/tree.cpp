#include "core/tree.hpp"

#include <algorithm>
#include <numeric>

namespace few_ones {
namespace {

struct Word {
  int length = 0;
  int ones = 0;
};

template <class Visit>
void forEachWord(const Tree& tree, Visit visit) {
  const auto extend = [](Word word, int /*node*/, int bit) {
    return Word{word.length + 1, word.ones + bit};
  };
  passDown(tree, Word{}, extend, visit);
}

}  // namespace

std::vector<int> lengthsOf(const Tree& tree) {
  std::vector<int> lengths(tree.leaves());
  forEachWord(tree, [&](int symbol, Word word) { lengths[symbol] = word.length; });
  return lengths;
}

std::vector<int> onesOf(const Tree& tree) {
  std::vector<int> ones(tree.leaves());
  forEachWord(tree, [&](int symbol, Word word) { ones[symbol] = word.ones; });
  return ones;
}

Totals totalsOf(const Tree& tree, Weights weights) {
  Totals totals;
  forEachWord(tree, [&](int symbol, Word word) {
    totals.cost += Wide{weights[symbol]} * word.length;
    totals.ones += Wide{weights[symbol]} * word.ones;
  });
  return totals;
}

std::vector<std::uint32_t> leftToRight(const Tree& tree) {
  std::vector<int> leaves(tree.children.size());
  const auto under = [&](int node) { return Tree::isLeaf(node) ? 1 : leaves[node]; };
  for (int node = tree.leaves() - 2; node >= 0; --node) {
    leaves[node] = under(tree.children[node][0]) + under(tree.children[node][1]);
  }
  std::vector<std::uint32_t> order(tree.leaves());
  passDown(
      tree, 0,
      [&](int first, int node, int bit) { return first + bit * under(tree.children[node][0]); },
      [&](int symbol, int place) { order[place] = symbol; });
  return order;
}

Cost costOf(std::span<const int> lengths, Weights weights) {
  return std::inner_product(weights.begin(), weights.end(), lengths.begin(), Cost{0});
}

bool fits(const Tree& tree, const Limits& limits) {
  bool all = true;
  forEachWord(
      tree, [&](int /*symbol*/, Word word) { all = all && limits.allows(word.length, word.ones); });
  return all;
}

int mostOnes(const Tree& tree) {
  int most = 0;
  forEachWord(tree, [&](int /*symbol*/, Word word) { most = std::max(most, word.ones); });
  return most;
}

}  // namespace few_ones
