#include <algorithm>
#include <map>
#include <utility>

#include "core/lengths/check.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

std::vector<std::string> wordsOfLength(int length, int maxOnes) {
  std::vector<std::string> words;
  for (int value = 0; value < 1 << length; ++value) {
    std::string word;
    for (int bit = length - 1; bit >= 0; --bit) word += (value >> bit & 1) != 0 ? '1' : '0';
    if (wordAllowed(word, {maxOnes})) words.push_back(word);
  }
  return words;
}

// Tries every word for each of the ascending lengths, equal lengths in ascending order.
bool anyCode(const std::vector<Cost>& lengths, int maxOnes, std::vector<std::string>& chosen) {
  if (chosen.size() == lengths.size()) return true;
  for (const std::string& word : wordsOfLength(static_cast<int>(lengths[chosen.size()]), maxOnes)) {
    const auto blocks = [&](const std::string& other) {
      return word.starts_with(other) || (other.size() == word.size() && other > word);
    };
    if (std::any_of(chosen.begin(), chosen.end(), blocks)) continue;
    chosen.push_back(word);
    if (anyCode(lengths, maxOnes, chosen)) return true;
    chosen.pop_back();
  }
  return false;
}

template <class List>
lengths::Report check(const List& list, Cost maxOnes) {
  return lengths::check(std::vector<double>(list.begin(), list.end()), maxOnes);
}

// The words that were placed form a code within the bound.
void requireCode(const Codewords& words, Cost maxOnes) {
  std::string_view previous = "-";
  for (const int symbol : words.order) {
    REQUIRE(wordAllowed(words[symbol], {maxOnes}));
    REQUIRE((previous < words[symbol] && !words[symbol].starts_with(previous)));
    previous = words[symbol];
  }
}

// The construction word for word: the leftmost node of T that starts no chosen word.
std::vector<std::string> paperConstruction(const std::vector<Cost>& ascending, int maxOnes) {
  std::vector<std::string> chosen;
  for (const Cost length : std::vector(ascending.rbegin(), ascending.rend())) {
    const std::vector<std::string> nodes = wordsOfLength(static_cast<int>(length), maxOnes);
    const auto free = std::find_if(nodes.begin(), nodes.end(), [&](const std::string& node) {
      return wordAllowed(node.substr(0, node.size() - 1) + '1', {maxOnes}) &&
             std::none_of(chosen.begin(), chosen.end(),
                          [&](const std::string& word) { return word.starts_with(node); });
    });
    if (free == nodes.end()) break;
    chosen.push_back(*free);
  }
  return chosen;
}

}  // namespace

TEST_CASE("lengths: every small set, against a search through all words") {
  for (int n = 1; n <= 9; ++n) {
    forEachList(n, {1, 2, 3, 4}, true, [&](const std::vector<Cost>& list) {
      std::optional<int> least;
      for (int ones = 0; ones <= 4; ++ones) {
        INFO(show(list, {ones}));
        std::vector<std::string> chosen;
        const bool exists = least || anyCode(list, ones, chosen);
        if (exists && !least) least = ones;
        const lengths::Report report = check(list, ones);
        REQUIRE(report.exact.shortfall.has_value() == !exists);
        REQUIRE((std::ssize(report.exact.words.order) == n) == exists);
        requireCode(report.exact.words, ones);

        const lengths::Lemma& paper = report.paper;
        std::vector<std::string> built;
        built.reserve(n);
        for (int i = 0; i < std::ssize(paper.words.order); ++i) {
          built.emplace_back(paper.words[static_cast<int>(paper.sequence[i])]);
        }
        REQUIRE(built == paperConstruction(list, ones));
      }
      REQUIRE(check(list, 1).minOnes == least);
    });
  }
}

TEST_CASE("lengths: a full tree's lengths pass exactly when one within the bound has them") {
  for (int n = 2; n <= 12; ++n) {
    const std::set<Lengths> all = everyProfile(n, {});
    for (Cost ones = 1; ones <= 3; ++ones) {
      const std::set<Lengths> within = everyProfile(n, {ones});
      for (const Lengths& profile : all) {
        const lengths::Report report = check(profile, ones);
        REQUIRE(report.exact.shortfall.has_value() == !within.contains(profile));
        // Lemma 3: for full trees the paper's condition is necessary.
        REQUIRE((report.paper.holds || !within.contains(profile)));
      }
    }
  }
}

TEST_CASE("lengths: an optimal code's lengths pass, and so do longer ones") {
  Random random(11);
  for (int round = 0; round < 60; ++round) {
    const Cost ones = random.between(1, 5);
    const int n = random.between(2, 300);
    const Codewords words = checkedCode(random.weights(n), Kind::kPrefix, {ones}).codewords;
    Lengths list(n);
    for (int i = 0; i < n; ++i) list[i] = std::ssize(words[i]) + random.between(0, round % 3 * 40);
    const lengths::Report report = check(list, ones);
    REQUIRE(std::ssize(report.exact.words.order) == n);
    REQUIRE(report.minOnes.value_or(kMaxSymbols) <= ones);
    requireCode(report.exact.words, ones);
    requireCode(report.paper.words, ones);
    std::map<int, int> latest;  // by length
    for (const int symbol : report.exact.words.order) {
      REQUIRE(std::exchange(latest[list[symbol]], symbol) <= symbol);
    }
  }
}

TEST_CASE("lengths: the counterexample to Lemma 2 runs out on level 4") {
  const lengths::Report report = check(Lengths{1, 4, 4, 4, 4, 4, 4, 4, 4}, 2);
  CHECK(report.paper.holds);
  CHECK(report.paper.words.order.size() == 8);
  REQUIRE(report.exact.shortfall.has_value());
  CHECK(report.exact.shortfall->length == 4);
  CHECK(report.exact.shortfall->count == 8);
  CHECK(report.exact.shortfall->free == 7);
  CHECK(report.minOnes == 3);
  CHECK(report.kraftSum == lengths::KraftSum::kOne);

  const std::vector<lengths::Turn> turns = lengths::turnsOf(report.paper, 2);
  REQUIRE(turns.size() == 9);
  CHECK(turns[5].skipped.empty());
  CHECK(turns[6].node == "1000");
  CHECK(turns[6].skipped == "0110");
  CHECK(turns[6].ancestor == "011");
  CHECK(turns[8].node.empty());
  CHECK(lengths::turnsOf(check(Lengths(41, 9), 2).paper, 2).empty());
}

}  // namespace few_ones::testing
