#pragma once

// Tasks for students and their answers, in one record that serves all seven types. tasks.hpp has a
// separate record for each type, and docs/practice.md describes the types.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/build.hpp"

namespace few_ones::practice {

// The numbers of these types are part of the generator's seed, so they must never change.
enum class Type { kHuffman, kOnes, kAlphabetic, kLengths, kTable, kDecode, kEggs };

constexpr int kMaxExerciseSymbols = 1024;
constexpr int kMaxExerciseLength = 2048;  // No codeword of a task or an answer may be longer.
constexpr int kMaxTableSymbols = 12;

// C(i, j, w) is the least cost of an alphabetic code for the symbols i to j, counted from 1, with
// at most w ones in a codeword.
struct Cell {
  int i;
  int j;
  int w;
};

// A task of any type. The fields that its type does not use stay empty.
struct Exercise {
  Type type = Type::kHuffman;
  std::vector<double> weights;
  std::int64_t maxOnes = kNoLimit;  // In kEggs, this is the number of eggs.
  std::vector<double> lengths;
  std::vector<Cell> blanks;
  Codewords code;  // In kDecode, the student reads `bits` with this code.
  std::string bits;
  std::int64_t floors = 0;
};

// An answer to a task of any type.
struct Answer {
  Codewords words;
  // In kLengths, this replaces `words` if no code exists. It is the smallest L such that the
  // codewords of length L or less cannot all be placed.
  std::optional<int> length;
  // The values of the blank cells, the symbols of the message counted from 0, or the floors.
  std::vector<double> numbers;
};

// Throws InputError unless the task makes sense and has an answer.
void validate(const Exercise& exercise);

// Returns one right answer. Throws the same errors as validate().
Answer solve(const Exercise& exercise);

// Returns the request for the best code on the task's weights. The request points into the task.
Request requestOf(const Exercise& exercise);

// Returns C(i, j, w), which is infinite if no such code exists. Requires 1 ≤ i ≤ j ≤ n.
double valueOf(Cell cell, std::span<const double> weights);

// Returns the same codewords with their `order` filled in and sorted.
Codewords sorted(Codewords words);

}  // namespace few_ones::practice
