#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/practice/mark.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

using practice::Finding;
using practice::MoveKind;
using practice::Type;
using Words = std::vector<std::string>;

practice::Answer answerOf(const Words& words) {
  practice::Answer answer{{{}, {0}, {}}, {}, {}};
  for (const std::string& word : words) {
    answer.words.bits += word;
    answer.words.starts.push_back(answer.words.bits.size());
  }
  return answer;
}

// Every list of n words of 1 to `longest` bits, codes or not.
std::vector<Words> everyList(int n, int longest) {
  Words all{"0", "1"};
  for (int at = 0; std::ssize(all[at]) < longest; ++at) {
    for (const char bit : {'0', '1'}) all.push_back(all[at] + bit);
  }
  std::vector<Words> lists{{}};
  for (int i = 0; i < n; ++i) {
    for (const Words& list : std::exchange(lists, {})) {
      for (const std::string& word : all) lists.emplace_back(list).push_back(word);
    }
  }
  return lists;
}

// The leaves of every full tree, from left to right.
std::vector<Words> everyShape(int n, const std::string& path = "") {
  if (n == 1) return {{path}};
  std::vector<Words> shapes;
  for (int left = 1; left < n; ++left) {
    for (const Words& zero : everyShape(left, path + '0')) {
      for (const Words& one : everyShape(n - left, path + '1')) {
        shapes.push_back(zero);
        shapes.back().insert(shapes.back().end(), one.begin(), one.end());
      }
    }
  }
  return shapes;
}

std::int64_t onesOver(const Words& words, std::int64_t maxOnes) {
  std::int64_t over = 0;
  for (const std::string& word : words) {
    over += std::max<std::int64_t>(0, std::count(word.begin(), word.end(), '1') - maxOnes);
  }
  return over;
}

bool isAllowed(const Words& words, const practice::Exercise& task) {
  for (const std::string& a : words) {
    for (const std::string& b : words) {
      if (&a != &b && b.starts_with(a)) return false;
    }
  }
  const bool ordered = task.type != Type::kAlphabetic || std::is_sorted(words.begin(), words.end());
  return ordered && onesOver(words, task.maxOnes) == 0;
}

double priceOf(const Words& words, const practice::Exercise& task) {
  double cost = 0;
  for (int i = 0; i < std::ssize(words); ++i) cost += task.weights[i] * words[i].size();
  return cost;
}

// Does to the words what the move says.
Words afterMove(Words words, const practice::Move& move) {
  const auto& [kind, first, second, saving] = move;
  std::map<std::string, std::string> goesTo;
  if (kind == MoveKind::kFlip) goesTo = {{first + '0', first + '1'}, {first + '1', first + '0'}};
  if (kind == MoveKind::kLift) goesTo = {{first + '0', first}, {first + '1', first}};
  if (kind == MoveKind::kExchange) goesTo = {{first, second}, {second, first}};
  if (kind == MoveKind::kRotate) {
    const std::string parent = first.substr(0, first.size() - 1);
    goesTo = {{parent + parent.back(), parent},
              {first, second + parent.back()},
              {second, second + second.back()}};
  }
  for (std::string& word : words) {
    const auto rule = std::find_if(goesTo.begin(), goesTo.end(),
                                   [&](const auto& pair) { return word.starts_with(pair.first); });
    if (rule != goesTo.end()) word.replace(0, rule->first.size(), rule->second);
  }
  return words;
}

// Requires that a best code is among the answers. Adds the kinds of move that were suggested.
void checkAnswers(const practice::Exercise& task, const std::vector<Words>& answers,
                  std::set<MoveKind>& suggested) {
  double best = 1e18;
  for (const Words& words : answers) {
    if (isAllowed(words, task)) best = std::min(best, priceOf(words, task));
  }
  for (const Words& words : answers) {
    const auto [finding, facts, move] = practice::mark(task, answerOf(words));
    const bool allowed = isAllowed(words, task);
    const double cost = priceOf(words, task);
    REQUIRE((finding == Finding::kRight) == (allowed && cost == best));
    REQUIRE((finding == Finding::kDearer) == (allowed && cost > best));
    if (finding == Finding::kDearer) REQUIRE(facts[1] == doctest::Approx(cost - best));
    if (finding == Finding::kClash) REQUIRE(words[facts[1]].starts_with(words[facts[0]]));
    if (move.kind == MoveKind::kNone) continue;
    suggested.insert(move.kind);
    const Words moved = afterMove(words, move);
    REQUIRE(priceOf(moved, task) == cost - move.saving);
    if (move.kind == MoveKind::kFlip) {
      REQUIRE(onesOver(moved, task.maxOnes) < onesOver(words, task.maxOnes));
    } else {
      REQUIRE((move.saving > 0 && isAllowed(moved, task)));
    }
  }
}

practice::Exercise taskOf(Type type, const std::vector<double>& weights, std::int64_t maxOnes) {
  practice::Exercise task;
  task.type = type;
  (type == Type::kLengths ? task.lengths : task.weights) = weights;
  task.maxOnes = maxOnes;
  return task;
}

TEST_CASE("of all lists of short words, exactly the best codes are marked right") {
  std::set<MoveKind> suggested;
  const std::vector<Words> lists = everyList(3, 3);
  checkAnswers(taskOf(Type::kHuffman, {2, 2, 0}, kNoLimit), lists, suggested);
  checkAnswers(taskOf(Type::kOnes, {1, 5, 2}, 1), lists, suggested);
  checkAnswers(taskOf(Type::kAlphabetic, {1, 2, 5}, 2), lists, suggested);
  CHECK(suggested.size() == 4);
}

TEST_CASE("of all trees, exactly the best are marked right, and each suggested move helps") {
  std::vector<Words> trees;
  for (Words words : everyShape(5)) {
    do trees.push_back(words);
    while (std::next_permutation(words.begin(), words.end()));
  }
  std::set<MoveKind> suggested;
  checkAnswers(taskOf(Type::kHuffman, {1, 1, 2, 2, 4}, kNoLimit), trees, suggested);
  checkAnswers(taskOf(Type::kOnes, {3, 5, 4, 3, 6}, 1), trees, suggested);
  checkAnswers(taskOf(Type::kOnes, {9, 1, 4, 3, 6}, 2), trees, suggested);
  checkAnswers(taskOf(Type::kAlphabetic, {11, 9, 4, 10, 1}, 2), trees, suggested);
  checkAnswers(taskOf(Type::kAlphabetic, {6, 5, 16, 5, 8, 4, 18, 2}, 2), everyShape(8), suggested);
  CHECK(suggested.size() == 3);
}

// Marks each list that has the lengths. Returns each ℓ such that the lengths up to ℓ have a code.
std::set<int> markEach(const std::vector<Words>& lists, const practice::Exercise& task,
                       const std::vector<double>& lengths) {
  std::set<int> withCode;
  for (const Words& words : lists) {
    const auto fits = [](const std::string& word, double bits) {
      return static_cast<double>(word.size()) == bits;
    };
    if (!std::equal(words.begin(), words.end(), lengths.begin(), fits)) continue;
    const Finding finding = practice::mark(task, answerOf(words)).finding;
    REQUIRE((finding == Finding::kRight) == isAllowed(words, task));
    for (int length = 0; length <= 4; ++length) {
      Words shorter = words;
      std::erase_if(shorter, [&](const auto& word) { return std::ssize(word) > length; });
      if (isAllowed(shorter, task)) withCode.insert(length);
    }
  }
  return withCode;
}

TEST_CASE("for lengths, exactly the codes and the true shortfall are marked right") {
  const std::vector<Words> lists = everyList(4, 3);
  for (const std::int64_t maxOnes : {0, 1, 2}) {
    for (const std::vector<double>& lengths : {std::vector<double>{2, 2, 2, 2},
                                               {3, 1, 3, 2},
                                               {2, 3, 2, 2},
                                               {1, 1, 2, 3},
                                               {3, 3, 3, 3}}) {
      const practice::Exercise task = taskOf(Type::kLengths, lengths, maxOnes);
      const std::set<int> withCode = markEach(lists, task, lengths);
      for (int length = 1; length <= 4; ++length) {
        Finding wanted = withCode.contains(length - 1) ? Finding::kRight : Finding::kEndsSooner;
        if (withCode.contains(length)) wanted = Finding::kStillFits;
        CHECK(practice::mark(task, {{}, length, {}}).finding == wanted);
      }
      CHECK(practice::mark(task, answerOf({"0000", "1", "01", "001"})).finding ==
            Finding::kWrongLength);
    }
  }
}

}  // namespace
}  // namespace few_ones::testing
