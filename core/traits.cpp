#include "core/traits.hpp"

#include <algorithm>
#include <cassert>

#include "core/scaling.hpp"
#include "core/sorted.hpp"
#include "core/word_list.hpp"

namespace few_ones {
namespace {

// `added` holds the bits that each symbol's codeword gains. Among the symbols of one weight, just
// enough are named to account for the bits that they gain together.
std::vector<int> losersOf(Weights weights, std::span<const int> added) {
  const auto [ascending, symbols] = lightestFirst(weights);
  std::vector<bool> loses(weights.size());
  for (std::size_t first = 0, end = 0; first < symbols.size(); first = end) {
    Cost bits = 0;
    for (; end < symbols.size() && ascending[end] == ascending[first]; ++end) {
      bits += added[symbols[end]];
    }
    for (std::size_t at = first; ascending[first] > 0 && bits > 0; ++at) {
      loses[symbols[at]] = added[symbols[at]] > 0;
      bits -= std::max(0, added[symbols[at]]);
    }
  }
  std::vector<int> losers;
  for (int symbol = 0; symbol < std::ssize(loses); ++symbol) {
    if (loses[symbol]) losers.push_back(symbol);
  }
  return losers;
}

// Pairs each symbol with the lightest one to its right, and keeps the pair in which the heavier
// symbol's codeword is shorter by the most bits.
void findOutOfOrder(Weights weights, const Codewords& words, ShortcutLoss& loss) {
  std::optional<std::ptrdiff_t> widest;
  int lightest = static_cast<int>(words.order.back());
  for (auto place = std::ssize(words.order) - 1; place >= 0; --place) {
    const int symbol = static_cast<int>(words.order[place]);
    const std::ptrdiff_t shorterBy = std::ssize(words[lightest]) - std::ssize(words[symbol]);
    if (weights[symbol] <= weights[lightest]) {
      lightest = symbol;
    } else if (!widest || shorterBy >= *widest) {
      widest = shorterBy;
      loss.heavier = symbol;
      loss.lighter = lightest;
    }
  }
}

}  // namespace

double averageOnes(std::span<const double> weights, const Codewords& words) {
  assert(words.starts.size() == weights.size() + 1);
  // Dividing by the heaviest weight keeps the sums from overflowing.
  const double heaviest = *std::max_element(weights.begin(), weights.end());
  assert(heaviest > 0);
  double total = 0;
  double ones = 0;
  for (int symbol = 0; symbol < std::ssize(weights); ++symbol) {
    const double share = weights[symbol] / heaviest;
    total += share;
    ones += share * static_cast<double>(onesIn(words[symbol]));
  }
  return ones / total;
}

std::vector<int> beforeLonger(const Codewords& words) {
  assert(words.order.size() + 1 == words.starts.size());
  std::vector<int> symbols;
  std::size_t longest = 0;
  for (auto place = std::ssize(words.order) - 1; place >= 0; --place) {
    const int symbol = static_cast<int>(words.order[place]);
    if (words[symbol].size() < longest) symbols.push_back(symbol);
    longest = std::max(longest, words[symbol].size());
  }
  return symbols;
}

std::optional<ShortcutLoss> shortcutLoss(std::span<const double> weights, const Codewords& better,
                                         const Codewords& shortcut) {
  assert(better.order.size() == weights.size() && shortcut.order.size() == weights.size());
  // These are the whole numbers for which the shortcut was solved.
  const Scaled scaled = scale(weights, static_cast<int>(weights.size()));
  const std::vector<int> lengths = lengthsOf(better);
  std::vector<int> added = lengthsOf(shortcut);
  const Cost lower = costOf(lengths, scaled.values);
  const Cost higher = costOf(added, scaled.values);
  if (higher < lower || scaled.ties(higher, lower)) return std::nullopt;

  for (int symbol = 0; symbol < std::ssize(added); ++symbol) added[symbol] -= lengths[symbol];
  ShortcutLoss loss{scaled.unscale(higher - lower), losersOf(scaled.values, added)};
  findOutOfOrder(scaled.values, better, loss);
  return loss;
}

}  // namespace few_ones
