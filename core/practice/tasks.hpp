#pragma once

// A record for each type of task, with only the fields that this type uses.

#include <cstdint>
#include <optional>
#include <string>
#include <variant>
#include <vector>

#include "core/practice/exercise.hpp"

namespace few_ones::practice {

// The student builds a code with the least total cost. This serves kHuffman, kOnes and kAlphabetic.
struct CodeTask {
  std::vector<double> weights;
  Kind kind = Kind::kPrefix;
  std::int64_t maxOnes = kNoLimit;

  // The request points into this task.
  [[nodiscard]] Request request() const { return {weights, kind, Method::kExact, {maxOnes}}; }
};

// The student gives a prefix code with these lengths, or says that none exists.
struct LengthsTask {
  std::vector<double> lengths;
  std::int64_t maxOnes = kNoLimit;
};

// The student fills in some cells of the tables C(i, j, 1) to C(i, j, maxOnes).
struct TableTask {
  std::vector<double> weights;
  std::int64_t maxOnes = 1;
  std::vector<Cell> blanks;
};

// The student reads the bits with the code.
struct DecodeTask {
  Codewords code;
  std::string bits;
};

// The student drops eggs against an opponent, and must need no more drops than the best plan.
struct EggsTask {
  std::int64_t floors = 1;
  std::int64_t eggs = 1;
};

using AnyTask = std::variant<CodeTask, LengthsTask, TableTask, DecodeTask, EggsTask>;

// Returns the record for the exercise's type.
AnyTask taskOf(const Exercise& exercise);

// Each of these throws InputError unless the task makes sense and has an answer.
void requireValid(const CodeTask& task);
void requireValid(const LengthsTask& task);
void requireValid(const TableTask& task);
void requireValid(const DecodeTask& task);
void requireValid(const EggsTask& task);

// Either the codewords, or the claim that no code exists.
struct LengthsAnswer {
  Codewords words;
  // The smallest L such that the codewords of length L or less cannot all be placed.
  std::optional<int> shortfall;
};

// Each of these returns one right answer, and throws the same errors as requireValid().
Code answerTo(const CodeTask& task);
LengthsAnswer answerTo(const LengthsTask& task);
std::vector<double> answerTo(const TableTask& task);          // the value of each blank
std::vector<std::uint32_t> answerTo(const DecodeTask& task);  // the symbols, counted from 0
std::vector<double> answerTo(const EggsTask& task);           // the floor of each drop

struct GivenCell {
  Cell cell;
  double cost;
};

// Returns the cells that the student is shown, which are all those with i < j that are not blank.
// Throws the same errors as requireValid().
std::vector<GivenCell> givenCells(const TableTask& task);

}  // namespace few_ones::practice
