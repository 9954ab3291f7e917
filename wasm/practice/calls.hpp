#pragma once

// The calls of core/practice, on plain values. The types are in flat.ts.

#include "core/practice/generate.hpp"
#include "core/practice/mark.hpp"
#include "wasm/values.hpp"

namespace few_ones::practice {

inline Exercise exerciseIn(const val& from) {
  Exercise exercise{static_cast<Type>(from["type"].as<int>()),
                    numbersIn(from["weights"]),
                    wholeIn(from["maxOnes"]),
                    numbersIn(from["lengths"]),
                    {},
                    wordsIn(from["code"]),
                    from["bits"].as<std::string>(),
                    wholeIn(from["floors"])};
  const std::vector<std::uint32_t> blanks = copyIn<std::uint32_t>(from["blanks"]);
  for (const auto* at = blanks.data(); at != blanks.data() + blanks.size(); at += 3) {
    exercise.blanks.push_back(
        {static_cast<int>(at[0]), static_cast<int>(at[1]), static_cast<int>(at[2])});
  }
  return exercise;
}

inline val generateCall(const val& from) {
  const auto type = static_cast<Type>(from["type"].as<int>());
  const int level = from["level"].as<int>();
  const auto seed = static_cast<std::uint32_t>(wholeIn(from["seed"]));
  const std::vector<double> weights = numbersIn(from["weights"]);
  const Exercise task = weights.empty()
                            ? generate(type, level, seed)
                            : generateOn(weights, wholeIn(from["maxOnes"]), type, level, seed);
  std::vector<std::uint32_t> blanks;
  for (const Cell& cell : task.blanks) {
    for (const std::uint32_t index : {cell.i, cell.j, cell.w}) blanks.push_back(index);
  }
  return object({{"weights", copyOut(task.weights)},
                 {"maxOnes", wholeOut(task.maxOnes)},
                 {"lengths", copyOut(task.lengths)},
                 {"blanks", copyOut(blanks)},
                 {"code", wordsOut(task.code)},
                 {"bits", task.bits},
                 {"floors", wholeOut(task.floors)}});
}

inline val solveCall(const val& from) {
  const Answer answer = solve(exerciseIn(from));
  return object({{"words", wordsOut(answer.words)},
                 {"length", answer.length.value_or(0)},
                 {"numbers", copyOut(answer.numbers)}});
}

inline val markCall(const val& from) {
  Answer answer{wordsIn(from["words"]), {}, numbersIn(from["numbers"])};
  if (const int length = from["length"].as<int>(); length > 0) answer.length = length;
  const auto [finding, facts, move] = mark(exerciseIn(from), answer);
  return object({{"finding", static_cast<int>(finding)},
                 {"facts", view(facts.data(), facts.size()).call<val>("slice")},
                 {"move", static_cast<int>(move.kind)},
                 {"first", move.first},
                 {"second", move.second},
                 {"saving", move.saving}});
}

}  // namespace few_ones::practice
