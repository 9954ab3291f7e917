#pragma once

// Copies the findings of core/practice to JavaScript by name. findings.ts has their types.

#include <variant>

#include "core/practice/assess.hpp"
#include "wasm/values.hpp"

namespace few_ones::practice {

inline val named(const char* name, std::initializer_list<Field> fields = {}) {
  val out = object(fields);
  out.set("is", name);
  return out;
}

// A finding that has no overload here does not compile.
struct FindingOut {
  val operator()(finding::BestCode is) const {
    return named("best-code", {{"cost", is.cost},
                               {"huffmanCost", is.huffmanCost},
                               {"huffmanCostsLess", is.huffmanCostsLess}});
  }
  val operator()(finding::LengthsMet /*is*/) const { return named("lengths-met"); }
  val operator()(finding::ShortfallFound is) const {
    return named("shortfall-found", {{"length", is.length}});
  }
  val operator()(finding::CellsRight /*is*/) const { return named("cells-right"); }
  val operator()(finding::MessageRight /*is*/) const { return named("message-right"); }
  val operator()(finding::FloorFound is) const {
    return named("floor-found", {{"drops", wholeOut(is.drops)}});
  }
  val operator()(finding::Clash is) const {
    return named("clash", {{"symbol", is.symbol}, {"other", is.other}});
  }
  val operator()(finding::Disorder is) const { return named("disorder", {{"symbol", is.symbol}}); }
  val operator()(finding::TooManyOnes is) const {
    return named(
        "too-many-ones",
        {{"symbol", is.symbol}, {"ones", wholeOut(is.ones)}, {"limit", wholeOut(is.limit)}});
  }
  val operator()(finding::CostsMore is) const {
    return named("costs-more", {{"cost", is.cost}, {"extraCost", is.extraCost}});
  }
  val operator()(finding::WrongLength is) const {
    return named("wrong-length", {{"symbol", is.symbol}, {"wanted", is.wanted}});
  }
  val operator()(finding::StillFits is) const {
    return named("still-fits", {{"length", is.length}});
  }
  val operator()(finding::EndsSooner is) const {
    return named("ends-sooner", {{"length", is.length}});
  }
  val operator()(finding::CellTooLow is) const {
    return named("cell-too-low", {{"blank", is.blank}});
  }
  val operator()(finding::CellTooHigh is) const {
    return named("cell-too-high", {{"blank", is.blank}});
  }
  val operator()(finding::WeightMissing is) const {
    return named("weight-missing", {{"blank", is.blank}});
  }
  val operator()(finding::OneTooMany is) const {
    return named("one-too-many", {{"blank", is.blank}});
  }
  val operator()(finding::WorseSplit is) const {
    return named("worse-split", {{"blank", is.blank}, {"symbol", is.symbol}});
  }
  val operator()(finding::Misread is) const {
    return named("misread", {{"rightSymbols", is.rightSymbols}, {"bit", wholeOut(is.bit)}});
  }
  val operator()(finding::MessageTooShort is) const {
    return named("message-too-short",
                 {{"rightSymbols", is.rightSymbols}, {"bitsLeft", wholeOut(is.bitsLeft)}});
  }
  val operator()(finding::MessageTooLong is) const {
    return named("message-too-long", {{"rightSymbols", is.rightSymbols}});
  }
  val operator()(const finding::OutOfReach& is) const {
    return named("out-of-reach",
                 {{"drop", is.drop},
                  {"floor", wholeOut(is.floor)},
                  {"broke", is.broke},
                  {"floorsInDoubt", wholeOut(is.floorsInDoubt)},
                  {"dropsNeeded", is.dropsNeeded ? val(wholeOut(*is.dropsNeeded)) : val::null()},
                  {"dropsLeft", wholeOut(is.dropsLeft)}});
  }
  val operator()(finding::Unfinished is) const {
    return named("unfinished", {{"floorsInDoubt", wholeOut(is.floorsInDoubt)}});
  }
};

inline val moveOut(const Suggestion& suggestion) {
  const Move& move = suggestion.move;
  switch (move.kind) {
    case MoveKind::kFlip:
      return named("swap", {{"node", move.first}, {"helped", optionalOut(suggestion.helped)}});
    case MoveKind::kLift:
      return named("move-up", {{"parent", move.first}, {"saving", move.saving}});
    case MoveKind::kExchange:
      return named("exchange",
                   {{"heavier", move.first}, {"lighter", move.second}, {"saving", move.saving}});
    case MoveKind::kRotate:
      return named("move-beside",
                   {{"node", move.first}, {"target", move.second}, {"saving", move.saving}});
    case MoveKind::kNone:
      break;
  }
  return val::null();
}

inline val suggestionOut(const std::optional<Suggestion>& suggestion) {
  if (!suggestion) return val::null();
  return object({{"move", moveOut(*suggestion)}, {"words", wordsOut(suggestion->words)}});
}

inline val assessmentOut(const Assessment& assessment) {
  return object({{"right", assessment.right},
                 {"finding", std::visit(FindingOut{}, assessment.finding)},
                 {"suggestion", suggestionOut(assessment.suggestion)}});
}

}  // namespace few_ones::practice
