#include "core/lengths/lemma.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <string>

#include "core/binomials.hpp"
#include "core/sorted.hpp"
#include "core/word_list.hpp"

namespace few_ones::lengths {
namespace {

// The paper's tree T is the largest full one within the bound on ones. Its count of the nodes on a
// level, Σ C(j, i) + C(j − 1, D − 1), is twice that of the nodes above with a 1 to spare.
double nodesOn(int level, std::int64_t maxOnes) {
  constexpr Wide kExactUpTo = Wide{1} << 64;
  const Wide exact = wordsWithin(level - 1, maxOnes - 1, kExactUpTo);
  if (exact < kExactUpTo) return 2 * static_cast<double>(exact);
  return 2 * wordsWithin(level - 1, maxOnes - 1, std::numeric_limits<double>::infinity());
}

// Moves to the next node of T on the same level. False after the last.
bool advance(std::string& node, std::int64_t maxOnes) {
  std::int64_t onesBefore = onesIn(node);
  for (auto bit = node.rbegin(); bit != node.rend(); ++bit) {
    if (*bit == '1') {
      *bit = '0';
      --onesBefore;
    } else if (bit == node.rbegin() || onesBefore + 1 < maxOnes) {
      *bit = '1';
      return true;
    }
  }
  return false;
}

// Longest first, each codeword takes the leftmost node of T that has none below it.
void construct(std::span<const int> lengths, std::int64_t maxOnes, Lemma& lemma) {
  std::string rightmost;
  std::string node;
  for (const std::uint32_t symbol : lemma.sequence) {
    bool found = maxOnes > 0;
    if (std::ssize(node) == lengths[symbol]) {
      found = advance(node, maxOnes);
    } else {
      node.assign(lengths[symbol], '0');
    }
    // Up to the rightmost codeword, only the leaves of T have been passed over.
    while (found && node <= rightmost && onesIn(node) < maxOnes) found = advance(node, maxOnes);
    if (!found) return;
    std::copy(node.begin(), node.end(), &lemma.words.bits[lemma.words.starts[symbol]]);
    lemma.words.order.push_back(symbol);
    if (node > rightmost) rightmost = node;
  }
}

}  // namespace

Lemma applyLemma(std::span<const int> lengths, std::int64_t maxOnes) {
  assert(!lengths.empty() && *std::min_element(lengths.begin(), lengths.end()) >= 1);
  assert(maxOnes >= 0);
  Lemma lemma;
  lemma.words = blankWords(lengths);
  const int longest = *std::max_element(lengths.begin(), lengths.end());
  lemma.counts.resize(longest);
  lemma.bounds.resize(longest);
  for (const int length : lengths) ++lemma.counts[length - 1];
  std::uint32_t parents = 0;  // the paper's M
  for (int level = longest; level > 0; --level) {
    const std::uint32_t count = lemma.counts[level - 1];
    lemma.bounds[level - 1] = nodesOn(level, maxOnes) - parents;
    lemma.holds = lemma.holds && count <= lemma.bounds[level - 1];
    parents = (count + parents + 1) / 2;
  }

  const std::vector<int> symbols =
      lightestFirst(std::vector<Cost>(lengths.begin(), lengths.end())).symbols;
  lemma.sequence.assign(symbols.rbegin(), symbols.rend());
  construct(lengths, maxOnes, lemma);
  sortWords(lemma.words);
  return lemma;
}

}  // namespace few_ones::lengths
