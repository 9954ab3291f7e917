#pragma once

// Tasks for students, and their answers. docs/practice.md describes the seven types.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/build.hpp"

namespace few_ones::practice {

// These numbers seed the generator, so they never change.
enum class Type { kHuffman, kOnes, kAlphabetic, kLengths, kTable, kDecode, kEggs };

constexpr int kMaxExerciseSymbols = 1024;
constexpr int kMaxExerciseLength = 2048;  // of a codeword
constexpr int kMaxTableSymbols = 12;

// C(i, j, w): the least cost of an alphabetic code for the symbols i to j, counted from 1, with at
// most w ones in a codeword.
struct Cell {
  int i;
  int j;
  int w;
};

// A type leaves the fields that it does not use empty.
struct Exercise {
  Type type = Type::kHuffman;
  std::vector<double> weights;
  std::int64_t maxOnes = kNoLimit;  // in kEggs, the eggs
  std::vector<double> lengths;
  std::vector<Cell> blanks;
  Codewords code;  // to decode with
  std::string bits;
  std::int64_t floors = 0;
};

struct Answer {
  Codewords words;
  std::optional<int> length;    // in place of words: the least one up to which there is no code
  std::vector<double> numbers;  // the blank cells, the message's symbols from 0, or the drops
};

// Throws InputError unless the task makes sense and has an answer.
void validate(const Exercise& exercise);

// One right answer. Throws what validate() does.
Answer solve(const Exercise& exercise);

// What the best code for the task's weights has to meet.
Request requestOf(const Exercise& exercise);

// Requires 1 ≤ i ≤ j ≤ n. Infinite where no code exists.
double valueOf(Cell cell, std::span<const double> weights);

// The words with their `order` filled in.
Codewords sorted(Codewords words);

}  // namespace few_ones::practice
