#include "core/practice/exercise.hpp"

#include <cassert>
#include <cmath>
#include <numeric>
#include <utility>
#include <variant>

#include "core/practice/tasks.hpp"
#include "core/word_list.hpp"

namespace few_ones::practice {
namespace {

Answer asAnswer(Code code) { return {std::move(code.codewords), {}, {}}; }

Answer asAnswer(LengthsAnswer answer) { return {std::move(answer.words), answer.shortfall, {}}; }

template <class Number>
Answer asAnswer(const std::vector<Number>& numbers) {
  return {{}, {}, {numbers.begin(), numbers.end()}};
}

}  // namespace

void validate(const Exercise& exercise) {
  std::visit([](const auto& task) { requireValid(task); }, taskOf(exercise));
}

Answer solve(const Exercise& exercise) {
  return std::visit([](const auto& task) { return asAnswer(answerTo(task)); }, taskOf(exercise));
}

Request requestOf(const Exercise& exercise) {
  const Kind kind = exercise.type == Type::kAlphabetic ? Kind::kAlphabetic : Kind::kPrefix;
  return {exercise.weights, kind, Method::kExact, {exercise.maxOnes}};
}

double valueOf(Cell cell, std::span<const double> weights) {
  assert(1 <= cell.i && cell.i <= cell.j && cell.j <= std::ssize(weights));
  if (cell.i == cell.j) return 0;
  if (cell.w < 1) return HUGE_VAL;
  const auto part = weights.subspan(cell.i - 1, cell.j - cell.i + 1);
  if (std::accumulate(part.begin(), part.end(), 0.0) == 0) return 0;
  return buildCode({part, Kind::kAlphabetic, Method::kExact, {cell.w}, Detail::kCosts}).cost;
}

Codewords sorted(Codewords words) {
  words.order.resize(words.starts.size() - 1);
  std::iota(words.order.begin(), words.order.end(), 0);
  sortWords(words);
  return words;
}

}  // namespace few_ones::practice
