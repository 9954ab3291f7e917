#pragma once

// The calls that follow what a user does by hand. The types are in byHand.ts.

#include <array>

#include "core/game.hpp"
#include "core/practice/moves.hpp"
#include "core/review.hpp"
#include "core/word_list.hpp"
#include "wasm/practice/findings.hpp"
#include "wasm/values.hpp"

namespace few_ones {

inline Codewords sortedWordsIn(const val& from) {
  Codewords words = wordsIn(from["words"]);
  sortWords(words);
  return words;
}

inline const char* nameOf(Gap::Measure measure) {
  switch (measure) {
    case Gap::kOnes:
      return "ones";
    case Gap::kOutcomeCost:
      return "outcome-cost";
    case Gap::kCost:
      break;
  }
  return "cost";
}

inline val reviewCall(const val& from) {
  const RequestIn in(from);
  const Codewords words = sortedWordsIn(from);
  const Review found = review(in.request, words, in.keepGoing);
  const auto [measure, own, best, extra] = found.gap;
  const val gap =
      object({{"measure", val(nameOf(measure))}, {"own", own}, {"best", best}, {"extra", extra}});
  return object({{"words", wordsOut(words)},
                 {"cost", found.cost},
                 {"averageLength", found.averageLength},
                 {"gap", gap},
                 {"optimal", found.best.optimal},
                 {"rounded", found.best.rounded}});
}

inline val suggestCall(const val& from) {
  const RequestIn in(from);
  return object({{"suggestion",
                  practice::suggestionOut(practice::suggest(sortedWordsIn(from), in.request))}});
}

inline val faultsCall(const val& from) {
  static constexpr std::array kRules{"clash", "disorder", "ones", "length", "budget"};
  const RequestIn in(from);
  const Codewords words = sortedWordsIn(from);
  return listOut(faultsOf(words, in.request.kind, in.request.limits), [](const WordFault& fault) {
    return object(
        {{"rule", val(kRules.at(fault.rule))}, {"symbol", fault.symbol}, {"other", fault.other}});
  });
}

inline val dropEggsCall(const val& from) {
  constexpr std::array kEndings{"open", "won", "late", "lost"};
  const game::EggGame played =
      game::dropEggs(wholeIn(from["floors"]), wholeIn(from["eggs"]), copyIn<double>(from["drops"]));
  const auto standingOut = [](const game::Standing& at) {
    return object({{"floor", wholeOut(at.floor)},
                   {"broke", at.broke},
                   {"low", wholeOut(at.low)},
                   {"high", wholeOut(at.high)},
                   {"eggs", wholeOut(at.eggs)},
                   {"needed", wholeOut(at.needed)},
                   {"goodFrom", wholeOut(at.goodFrom)},
                   {"goodTo", wholeOut(at.goodTo)}});
  };
  return object({{"standings", listOut(played.standings, standingOut)},
                 {"ending", val(kEndings.at(static_cast<int>(played.ending)))},
                 {"slip", optionalOut(played.slip)}});
}

}  // namespace few_ones
