#pragma once

// The calls that follow what a user does by hand. The types are in byHand.ts.

#include <array>

#include "core/game.hpp"
#include "core/review.hpp"
#include "core/word_list.hpp"
#include "wasm/values.hpp"

namespace few_ones {

inline val faultsCall(const val& from) {
  static constexpr std::array kRules{"clash", "disorder", "ones", "length", "budget"};
  const RequestIn in(from);
  Codewords words = wordsIn(from["words"]);
  sortWords(words);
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
