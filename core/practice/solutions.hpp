#pragma once

// Solutions that start from the student's own attempt, and keep as much of it as is right.

#include <span>
#include <vector>

#include "core/practice/tasks.hpp"

namespace few_ones::practice {

struct CodeSolution {
  Codewords words;  // These form a best code.
  double cost = 0;
  std::vector<int> differing;  // In the attempt, these symbols have codewords of other lengths.
};

// Returns a best code that is close to the attempt. That is the attempt itself if it is right, or
// else the attempt's tree with the symbols on other leaves if that is enough, or else the solver's
// tree. An attempt with no codewords at all is allowed. Throws the same errors as assess().
CodeSolution solutionFrom(const CodeTask& task, const Codewords& attempt);

// One way to split the symbols i to j of a cell C(i, j, w).
struct CellSplit {
  int k;         // The right part starts at this symbol, counted from 1.
  double left;   // C(i, k − 1, w)
  double right;  // C(k, j, w − 1)
  bool best;
};

// How the recurrence gives the value of a cell: the weight, plus both parts of the best split.
struct CellWorking {
  double value = 0;
  double weight = 0;              // This is the weight of the symbols i to j.
  std::vector<CellSplit> splits;  // Splits whose right part has no code are left out.
};

// Returns the working for each blank. Throws the same errors as requireValid().
std::vector<CellWorking> workingsOf(const TableTask& task);

struct EggsSolution {
  std::vector<double> drops;  // These win the game.
  int kept = 0;               // This many of them, at the start, are from the attempt.
};

// Keeps the drops of the attempt for as long as the game could still be won, and then plays on from
// the highest good floor each time. Throws InputError for a bad task or a floor that does not
// exist.
EggsSolution solutionFrom(const EggsTask& task, std::span<const double> attempt);

}  // namespace few_ones::practice
