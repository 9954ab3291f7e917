#include "core/lengths/lemma.hpp"

#include <algorithm>
#include <cassert>
#include <limits>
#include <set>
#include <string>
#include <utility>

#include "core/binomials.hpp"
#include "core/sorted.hpp"
#include "core/word_list.hpp"

namespace few_ones::lengths {
namespace {

// The paper's tree T is the largest full tree within the limit on ones. The paper counts its nodes
// on level j as Σ binom(j, i) + binom(j − 1, D − 1), over i < D. That is twice the number of nodes
// on the level above that have fewer than D ones.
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

// Returns the leftmost node of a level that is within the limit and has no codeword at or below it,
// or an empty string if there is none. Requires that no placed codeword is shorter than `level`.
std::string leftmostFree(const std::set<std::string>& placed, std::size_t level,
                         std::int64_t maxOnes) {
  std::string node(level, '0');
  for (const std::string& word : placed) {
    if (!word.starts_with(node)) continue;
    // The next node within the limit turns the last possible 0 into a 1, and goes on with 0s.
    while (!node.empty() && (node.back() == '1' || onesIn(node) == maxOnes)) node.pop_back();
    if (node.empty()) return {};
    node.back() = '1';
    node.resize(level, '0');
  }
  return node;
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

std::vector<Turn> turnsOf(const Lemma& lemma, std::int64_t maxOnes) {
  std::vector<Turn> turns;
  if (std::ssize(lemma.sequence) > kMaxCodewordsForTurns) return turns;
  if (std::ssize(lemma.counts) > kMaxLengthForTurns) return turns;
  std::set<std::string> placed;
  for (const std::uint32_t index : lemma.sequence) {
    const int symbol = static_cast<int>(index);
    const bool stuck = placed.size() == lemma.words.order.size();
    Turn turn{symbol, std::string(stuck ? "" : lemma.words[symbol]), {}, {}};
    const std::string leftmost = leftmostFree(placed, lemma.words[symbol].size(), maxOnes);
    if (leftmost != turn.node) {
      turn.skipped = leftmost;
      turn.ancestor = leftmost.substr(0, leftmost.find_last_of('1') + 1);
    }
    placed.insert(turn.node);
    turns.push_back(std::move(turn));
    if (stuck) break;
  }
  return turns;
}

}  // namespace few_ones::lengths
