// The records for each type of task, and their named findings.

#include <string>
#include <variant>
#include <vector>

#include "core/practice/assess.hpp"
#include "core/practice/generate.hpp"
#include "core/practice/mark.hpp"
#include "core/practice/solutions.hpp"
#include "core/review.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

namespace finding = practice::finding;

TEST_CASE("findings: a suggested swap takes a 1 out of the codeword that is named") {
  const practice::CodeTask task{{1, 1, 1, 1, 1}, Kind::kPrefix, 1};
  const Codewords words = wordsOf({"011", "11", "101", "100", "00"});
  const auto [right, found, suggestion] = practice::assess(task, words);
  CHECK_FALSE(right);
  CHECK(std::get<finding::TooManyOnes>(found).symbol == 0);
  const Codewords moved = suggestion.value_or(practice::Suggestion{}).words;
  CHECK(moved.bits == wordsOf({"010", "11", "101", "100", "00"}).bits);
  CHECK(practice::flipToSaveOnes(words, 1).first == "01");
}

TEST_CASE("findings: a saving is exact beside a weight of 1e15") {
  practice::Exercise exercise;
  exercise.weights = {1e15, 1, 2, 4};
  const Codewords words = wordsOf({"0", "10", "110", "111"});
  const practice::Mark mark = practice::mark(exercise, {words, {}, {}});
  CHECK(mark.finding == practice::Finding::kDearer);
  CHECK(mark.facts[1] == 3);
  CHECK(mark.move.saving == 3);
  const Codewords best = wordsOf({"0", "111", "110", "10"});
  CHECK(costDifference(exercise.weights, best, words) == -3);
}

TEST_CASE("findings: the codeword of a lone symbol is never shortened to nothing") {
  const std::vector<double> weights{3};
  const Request request{weights, Kind::kPrefix, Method::kExact, {}};
  CHECK_FALSE(practice::suggest(wordsOf({"1"}), request).has_value());
  const auto suggestion = practice::suggest(wordsOf({"01"}), request);
  CHECK(suggestion.value_or(practice::Suggestion{}).words.bits.size() == 1);
}

TEST_CASE("solutions: from any list of codewords, the solution is a best code") {
  Random random(18);
  for (int seed = 0; seed < 60; ++seed) {
    const auto type = static_cast<practice::Type>(seed % 3);
    const auto task = std::get<practice::CodeTask>(taskOf(practice::generate(type, 1, seed)));
    std::vector<std::string> attempt(task.weights.size());
    for (std::string& word : attempt) {
      for (int bits = random.between(1, 4); bits > 0; --bits) word += "01"[random.between(0, 1)];
    }
    const practice::CodeSolution solution = practice::solutionFrom(task, wordsOf(attempt));
    const practice::Assessment assessment = practice::assess(task, solution.words);
    CHECK(std::get<finding::BestCode>(assessment.finding).cost == solution.cost);
  }
}

TEST_CASE("solutions: the working of each blank adds up to its value") {
  for (int seed = 0; seed < 6; ++seed) {
    const practice::Exercise exercise = practice::generate(practice::Type::kTable, 2, seed);
    const auto task = std::get<practice::TableTask>(taskOf(exercise));
    CHECK(practice::givenCells(task).size() + task.blanks.size() == 20);
    for (const auto& [value, weight, splits] : practice::workingsOf(task)) {
      for (const auto& [k, left, right, best] : splits) {
        CHECK((best ? weight + left + right == value : weight + left + right >= value));
      }
    }
  }
}

}  // namespace
}  // namespace few_ones::testing
