#include "core/prefix/branching/first_basis.hpp"

#include <algorithm>
#include <numeric>

namespace few_ones::prefix {
namespace {

// About e^−x. Unlike std::exp, it has the same digits on every platform, and so ties break alike.
double decay(double x) {
  constexpr int kSquarings = 8;
  double power = 1 / (1 + x / (1 << kSquarings));
  for (int i = 0; i < kSquarings; ++i) power *= power;
  return power;
}

// The rate r at which e^(−r × value) is a node's share of the whole tree: the shares of the two
// letters add up to 1. This is Shannon's capacity of a channel whose letters differ in cost.
double decayRate(LetterCosts costs) {
  constexpr int kHalvings = 12;
  const auto cheaper = static_cast<double>(std::min(costs.zero, costs.one));
  const auto costlier = static_cast<double>(std::max(costs.zero, costs.one));
  double low = 0;
  double high = 8 / costlier;
  for (int i = 0; i < kHalvings; ++i) {
    const double rate = (low + high) / 2;
    (decay(rate * cheaper) + decay(rate * costlier) > 1 ? low : high) = rate;
  }
  return low;
}

}  // namespace

// With no limits, a symbol lies below a level if it is lighter than a node's share of the total
// weight there. The known tree keeps that guess from going far too deep.
std::vector<int> listLikelyLevels(NodeClasses& classes, Weights ascending, LetterCosts costs,
                                  std::span<const Wide> knownValues, int mostClasses) {
  constexpr double kLighter = 0.7;
  const double rate = decayRate(costs);
  const auto total =
      static_cast<double>(std::accumulate(ascending.begin(), ascending.end(), Cost{0}));
  std::vector<int> symbolsBelow;
  for (Wide value = 0;; classes.addLevel()) {
    const auto share =
        static_cast<Cost>(kLighter * total * decay(rate * ExactPrices::toDouble(value)));
    const auto light = std::upper_bound(ascending.begin(), ascending.end(), share);
    const auto deep = std::upper_bound(knownValues.begin(), knownValues.end(), value);
    const int below =
        static_cast<int>(std::min(light - ascending.begin(), knownValues.end() - deep));
    symbolsBelow.push_back(below);
    if (below == 0 || ascending[below - 1] == 0) return symbolsBelow;
    if (classes.isComplete() || classes.size() > mostClasses) return symbolsBelow;
    value += classes.levels().back().step;
  }
}

Simplex::Basis firstBasis(const SplitProgram& program, const NodeClasses& classes,
                          std::span<const int> symbolsBelow) {
  Simplex::Basis basis{std::vector<char>(program.counts()),
                       std::vector<std::int64_t>(program.counts())};
  std::vector<double> totalGain(program.unknowns());  // what one more in each total saves
  for (int count = 0, level = 0; count < program.counts(); ++count) {
    const auto step = static_cast<double>(program.count(count).step);
    if (step == 0) continue;
    basis.at[count] = std::min(symbolsBelow[level++], program.symbols() - 1);
    const auto weight = static_cast<double>(program.weights()[basis.at[count]]);
    program.terms().subtractFrom(totalGain, count, step * weight);
  }

  std::vector<double> childGain(program.unknowns());  // what splitting the children saves
  double splitGain = 0;
  for (int i = program.unknowns() - 1; i >= 0; --i) {
    splitGain += totalGain[i];
    const double gain = splitGain + childGain[i];
    const bool splits = gain > 0 || i == 0;
    basis.held[splits ? program.leavesOf(i) : program.splitsOf(i)] = 1;
    for (const int parent : {classes[i].zeroParent, classes[i].oneParent}) {
      if (splits && parent >= 0) childGain[parent] += gain;
    }
  }
  return basis;
}

}  // namespace few_ones::prefix
