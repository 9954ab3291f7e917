#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "core/lengths/greedy.hpp"
#include "core/review.hpp"
#include "core/word_list.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

// Each rule and word at fault, for four alphabetic words under the test's limits.
std::set<std::pair<int, int>> expectedFaults(const std::vector<std::string>& list) {
  std::set<std::pair<int, int>> expected;
  for (int a = 0; a < 4; ++a) {
    const std::string& word = list[a];
    if (word.empty()) continue;
    int next = -1;
    for (int b = 3; b >= 0; --b) {
      if (b == a || list[b].empty()) continue;
      if (b > a) next = b;
      if (word.starts_with(list[b]) || list[b].starts_with(word)) {
        expected.emplace(WordFault::kClash, a);
      }
    }
    if (next >= 0 && word > list[next]) expected.emplace(WordFault::kDisorder, a);
    if (onesIn(word) > 1) expected.emplace(WordFault::kTooManyOnes, a);
    if (word.size() > 2) expected.emplace(WordFault::kTooLong, a);
    if (std::ssize(word) + onesIn(word) > 3) expected.emplace(WordFault::kOverBudget, a);
  }
  return expected;
}

// The first word of this length that lies below none that was placed, trying each.
std::string firstFree(const Codewords& words, int length) {
  for (int value = 0; value < 1 << length; ++value) {
    std::string node;
    for (int bit = length - 1; bit >= 0; --bit) node += (value >> bit & 1) != 0 ? '1' : '0';
    const auto covers = [&](int symbol) { return node.starts_with(words[symbol]); };
    if (std::none_of(words.order.begin(), words.order.end(), covers)) return node;
  }
  return {};
}

}  // namespace

TEST_CASE("faults: every faulty word of four is named, and no other") {
  const std::vector<std::string> pool{"", "0", "1", "00", "01", "11", "000", "011"};
  const Limits limits{1, 2, 1, 2, 3};
  forEachList(4, {1, 2, 3, 4, 5, 6, 7, 8}, false, [&](const std::vector<Cost>& picks) {
    std::vector<std::string> list(4);
    for (int i = 0; i < 4; ++i) list[i] = pool[picks[i] - 1];
    std::set<std::pair<int, int>> found;
    for (const auto& [rule, a, b] : faultsOf(wordsOf(list), Kind::kAlphabetic, limits)) {
      found.emplace(rule, a);
      if (rule == WordFault::kDisorder) REQUIRE((a < b && list[a] > list[b]));
      if (rule != WordFault::kClash) continue;
      REQUIRE((a != b && list[b].starts_with(list[a])));
      found.emplace(rule, b);
    }
    REQUIRE(found == expectedFaults(list));
  });
  CHECK(faultsOf(wordsOf({"1", "0"}), Kind::kPrefix, {}).empty());
}

TEST_CASE("faults: the forbidden node is the first free one, and has one 1 too many") {
  for (int n = 1; n <= 9; ++n) {
    forEachList(n, {1, 2, 3, 4, 5}, true, [&](const std::vector<Cost>& list) {
      for (int ones = 0; ones <= 4; ++ones) {
        const auto placed = lengths::place(std::vector<int>(list.begin(), list.end()), ones);
        const std::string node = lengths::forbiddenNode(placed);
        REQUIRE(node ==
                (placed.shortfall ? firstFree(placed.words, placed.shortfall->length) : ""));
        REQUIRE((node.empty() || onesIn(node) == ones + 1));
      }
    });
  }
}

}  // namespace few_ones::testing
