#pragma once

// The call behind Check lengths. The types are in details.ts.

#include <array>

#include "core/lengths/check.hpp"
#include "wasm/values.hpp"

namespace few_ones {

inline val turnOut(const lengths::Turn& turn) {
  return object({{"symbol", turn.symbol},
                 {"node", turn.node},
                 {"skipped", turn.skipped},
                 {"ancestor", turn.ancestor}});
}

inline val lengthsCall(const val& from) {
  constexpr std::array kKraftSums{"below", "one", "above"};
  const std::int64_t maxOnes = wholeIn(from["maxOnes"]);
  const lengths::Report report = lengths::check(numbersIn(from["lengths"]), maxOnes);
  const auto& gap = report.exact.shortfall;
  const lengths::Lemma& paper = report.paper;
  return object(
      {{"words", wordsOut(report.exact.words)},
       {"minOnes", optionalOut(report.minOnes)},
       {"kraftSum", val(kKraftSums.at(static_cast<int>(report.kraftSum)))},
       {"forbidden", lengths::forbiddenNode(report.exact)},
       {"shortfall",
        gap ? object({{"length", gap->length}, {"count", gap->count}, {"free", gap->free}})
            : val::null()},
       {"paper", object({{"holds", paper.holds},
                         {"counts", copyOut(paper.counts)},
                         {"bounds", copyOut(paper.bounds)},
                         {"words", wordsOut(paper.words)},
                         {"sequence", copyOut(paper.sequence)},
                         {"turns", listOut(lengths::turnsOf(paper, maxOnes), turnOut)}})}});
}

}  // namespace few_ones
