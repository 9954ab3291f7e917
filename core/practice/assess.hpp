#pragma once

// Marks a student's answer. An answer is judged by its properties and never compared with one
// particular solution, so every answer that ties with the best one is right.

#include <optional>
#include <span>

#include "core/practice/findings.hpp"
#include "core/practice/moves.hpp"
#include "core/practice/tasks.hpp"

namespace few_ones::practice {

struct Assessment {
  bool right = false;
  finding::Any finding;
  // A move that helps. It can come with TooManyOnes, where it helps the codeword that the finding
  // names, and with CostsMore.
  std::optional<Suggestion> suggestion;
};

// Each of these throws the same errors as requireValid(), and InputError for an answer of the wrong
// form, such as one with too few codewords. The answers are as answerTo() describes them.
Assessment assess(const CodeTask& task, const Codewords& answer);
Assessment assess(const LengthsTask& task, const LengthsAnswer& answer);
Assessment assess(const TableTask& task, std::span<const double> cells);
Assessment assess(const DecodeTask& task, std::span<const double> message);
Assessment assess(const EggsTask& task, std::span<const double> drops);

}  // namespace few_ones::practice
