#pragma once

// The calls of core/practice, on plain values. bindings.ts has their types.

#include <emscripten/bind.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <variant>

#include "core/practice/generate.hpp"
#include "core/practice/solutions.hpp"
#include "wasm/practice/findings.hpp"
#include "wasm/values.hpp"

namespace few_ones::practice {

// Requires the name of a type, which calls.ts has checked.
inline Type typeIn(const val& name) {
  using Entry = std::pair<std::string_view, Type>;
  constexpr std::array kTypes{Entry{"huffman", Type::kHuffman},
                              Entry{"ones", Type::kOnes},
                              Entry{"alphabetic", Type::kAlphabetic},
                              Entry{"lengths", Type::kLengths},
                              Entry{"table", Type::kTable},
                              Entry{"decode", Type::kDecode},
                              Entry{"eggs", Type::kEggs}};
  const auto wanted = name.as<std::string>();
  const auto isWanted = [&](const Entry& entry) { return entry.first == wanted; };
  return std::find_if(kTypes.begin(), kTypes.end(), isWanted)->second;
}

inline CodeTask codeTaskIn(const val& from) {
  const bool alphabetic = from["kind"].as<std::string>() == "alphabetic";
  return {numbersIn(from["weights"]), alphabetic ? Kind::kAlphabetic : Kind::kPrefix,
          wholeIn(from["maxOnes"])};
}

inline LengthsTask lengthsTaskIn(const val& from) {
  return {numbersIn(from["lengths"]), wholeIn(from["maxOnes"])};
}

inline TableTask tableTaskIn(const val& from) {
  TableTask task{numbersIn(from["weights"]), wholeIn(from["maxOnes"]), {}};
  for (const val& cell : emscripten::vecFromJSArray<val>(from["blanks"])) {
    task.blanks.push_back({cell["i"].as<int>(), cell["j"].as<int>(), cell["w"].as<int>()});
  }
  return task;
}

inline DecodeTask decodeTaskIn(const val& from) {
  return {wordsIn(from["code"]), from["bits"].as<std::string>()};
}

inline EggsTask eggsTaskIn(const val& from) {
  return {wholeIn(from["floors"]), wholeIn(from["eggs"])};
}

inline val cellOut(Cell cell) { return object({{"i", cell.i}, {"j", cell.j}, {"w", cell.w}}); }

inline val givenCellOut(const GivenCell& given) {
  val out = cellOut(given.cell);
  out.set("cost", given.cost);
  return out;
}

struct TaskOut {
  val operator()(const CodeTask& task) const {
    return named("code", {{"weights", copyOut(task.weights)},
                          {"kind", val(task.kind == Kind::kPrefix ? "prefix" : "alphabetic")},
                          {"maxOnes", wholeOut(task.maxOnes)}});
  }
  val operator()(const LengthsTask& task) const {
    return named("lengths",
                 {{"lengths", copyOut(task.lengths)}, {"maxOnes", wholeOut(task.maxOnes)}});
  }
  val operator()(const TableTask& task) const {
    return named("table", {{"weights", copyOut(task.weights)},
                           {"maxOnes", wholeOut(task.maxOnes)},
                           {"blanks", listOut(task.blanks, cellOut)},
                           {"given", listOut(givenCells(task), givenCellOut)}});
  }
  val operator()(const DecodeTask& task) const {
    return named("decode", {{"code", wordsOut(task.code)}, {"bits", task.bits}});
  }
  val operator()(const EggsTask& task) const {
    return named("eggs", {{"floors", wholeOut(task.floors)}, {"eggs", wholeOut(task.eggs)}});
  }
};

inline val generateCall(const val& from) {
  const Type type = typeIn(from["type"]);
  const int level = from["level"].as<int>();
  const auto seed = static_cast<std::uint32_t>(wholeIn(from["seed"]));
  const std::vector<double> weights = numbersIn(from["weights"]);
  const Exercise drawn = weights.empty()
                             ? generate(type, level, seed)
                             : generateOn(weights, wholeIn(from["maxOnes"]), type, level, seed);
  return std::visit(TaskOut{}, taskOf(drawn));
}

inline val assessCodeCall(const val& from) {
  return assessmentOut(assess(codeTaskIn(from), wordsIn(from["words"])));
}

inline val assessLengthsCall(const val& from) {
  LengthsAnswer answer{wordsIn(from["words"]), {}};
  if (!from["shortfall"].isNull()) answer.shortfall = from["shortfall"].as<int>();
  return assessmentOut(assess(lengthsTaskIn(from), answer));
}

inline val assessTableCall(const val& from) {
  return assessmentOut(assess(tableTaskIn(from), numbersIn(from["cells"])));
}

inline val assessDecodeCall(const val& from) {
  return assessmentOut(assess(decodeTaskIn(from), numbersIn(from["message"])));
}

inline val assessEggsCall(const val& from) {
  return assessmentOut(assess(eggsTaskIn(from), numbersIn(from["drops"])));
}

inline val solveCodeCall(const val& from) {
  const CodeSolution solution = solutionFrom(codeTaskIn(from), wordsIn(from["words"]));
  return object({{"words", wordsOut(solution.words)},
                 {"cost", solution.cost},
                 {"differing", copyOut(solution.differing)}});
}

inline val solveTableCall(const val& from) {
  const auto splitOut = [](const CellSplit& split) {
    return object(
        {{"k", split.k}, {"left", split.left}, {"right", split.right}, {"best", split.best}});
  };
  return listOut(workingsOf(tableTaskIn(from)), [&](const CellWorking& working) {
    return object({{"value", working.value},
                   {"weight", working.weight},
                   {"splits", listOut(working.splits, splitOut)}});
  });
}

inline val solveDecodeCall(const val& from) { return copyOut(answerTo(decodeTaskIn(from))); }

inline val solveEggsCall(const val& from) {
  const EggsSolution solution = solutionFrom(eggsTaskIn(from), numbersIn(from["drops"]));
  return object({{"drops", copyOut(solution.drops)}, {"kept", solution.kept}});
}

}  // namespace few_ones::practice
