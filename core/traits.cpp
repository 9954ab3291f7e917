#include "core/traits.hpp"

#include <algorithm>
#include <cassert>

#include "core/scaling.hpp"
#include "core/sorted.hpp"
#include "core/word_list.hpp"

namespace few_ones {
namespace {

// Adds the losers among symbols of one weight. Comparing their lengths in sorted order cancels
// every trade of codewords between them, and just enough symbols are named to account for the rest.
void addLosers(std::span<const int> group, std::span<const int> before, std::span<const int> after,
               std::vector<int>& losers) {
  const auto sortedLengths = [&](std::span<const int> lengths) {
    std::vector<int> sorted;
    for (const int symbol : group) sorted.push_back(lengths[symbol]);
    std::sort(sorted.begin(), sorted.end());
    return sorted;
  };
  const std::vector<int> from = sortedLengths(before);
  const std::vector<int> to = sortedLengths(after);
  Cost bits = 0;
  for (std::size_t at = 0; at < group.size(); ++at) bits += std::max(0, to[at] - from[at]);
  for (const int symbol : group) {
    if (bits <= 0 || after[symbol] <= before[symbol]) continue;
    losers.push_back(symbol);
    bits -= after[symbol] - before[symbol];
  }
}

std::vector<int> losersOf(Weights weights, std::span<const int> before,
                          std::span<const int> after) {
  const auto [ascending, symbols] = lightestFirst(weights);
  std::vector<int> losers;
  for (auto first = std::upper_bound(ascending.begin(), ascending.end(), 0);
       first != ascending.end();) {
    const auto end = std::upper_bound(first, ascending.end(), *first);
    addLosers(std::span(symbols).subspan(first - ascending.begin(), end - first), before, after,
              losers);
    first = end;
  }
  std::sort(losers.begin(), losers.end());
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
  const std::vector<int> before = lengthsOf(better);
  const std::vector<int> after = lengthsOf(shortcut);
  const Cost lower = costOf(before, scaled.values);
  const Cost higher = costOf(after, scaled.values);
  if (higher < lower || scaled.ties(higher, lower)) return std::nullopt;

  ShortcutLoss loss{scaled.unscale(higher - lower), losersOf(scaled.values, before, after)};
  findOutOfOrder(scaled.values, better, loss);
  return loss;
}

}  // namespace few_ones
