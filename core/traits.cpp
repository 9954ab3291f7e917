#include "core/traits.hpp"

#include <algorithm>
#include <cassert>

#include "core/word_list.hpp"

namespace few_ones {

double averageOnes(std::span<const double> weights, const Codewords& words) {
  assert(words.starts.size() == weights.size() + 1);
  // Shares of the heaviest cannot overflow.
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

}  // namespace few_ones
