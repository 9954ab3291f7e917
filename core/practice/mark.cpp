#include "core/practice/mark.hpp"

#include <cmath>
#include <variant>

#include "core/practice/assess.hpp"

namespace few_ones::practice {
namespace {

template <class... Facts>
Mark listed(Finding kind, Facts... facts) {
  return {kind, {static_cast<double>(facts)...}};
}

Mark asMark(finding::BestCode is) { return listed(Finding::kRight, is.cost, is.huffmanCost); }
Mark asMark(finding::LengthsMet /*is*/) { return {}; }
Mark asMark(finding::ShortfallFound /*is*/) { return {}; }
Mark asMark(finding::CellsRight /*is*/) { return {}; }
Mark asMark(finding::MessageRight /*is*/) { return {}; }
Mark asMark(finding::FloorFound /*is*/) { return {}; }
Mark asMark(finding::Clash is) { return listed(Finding::kClash, is.symbol, is.other); }
Mark asMark(finding::Disorder is) { return listed(Finding::kDisorder, is.symbol); }
Mark asMark(finding::TooManyOnes is) { return listed(Finding::kTooManyOnes, is.symbol, is.ones); }
Mark asMark(finding::CostsMore is) { return listed(Finding::kDearer, is.cost, is.extraCost); }
Mark asMark(finding::WrongLength is) { return listed(Finding::kWrongLength, is.symbol); }
Mark asMark(finding::StillFits /*is*/) { return listed(Finding::kStillFits); }
Mark asMark(finding::EndsSooner /*is*/) { return listed(Finding::kEndsSooner); }
Mark asMark(finding::CellTooLow is) { return listed(Finding::kCellTooLow, is.blank); }
Mark asMark(finding::CellTooHigh is) { return listed(Finding::kCellTooHigh, is.blank); }
Mark asMark(finding::WeightMissing is) { return listed(Finding::kNoWeight, is.blank); }
Mark asMark(finding::OneTooMany is) { return listed(Finding::kOneTooMany, is.blank); }
Mark asMark(finding::WorseSplit is) { return listed(Finding::kWorseSplit, is.blank, is.symbol); }
Mark asMark(finding::Misread is) { return listed(Finding::kMisread, is.rightSymbols, is.bit); }
Mark asMark(finding::MessageTooLong is) { return listed(Finding::kTooLong, is.rightSymbols); }
Mark asMark(finding::Unfinished is) { return listed(Finding::kUnfinished, is.floorsInDoubt); }

Mark asMark(finding::MessageTooShort is) {
  return listed(Finding::kTooShort, is.rightSymbols, is.bitsLeft);
}

Mark asMark(const finding::OutOfReach& is) {
  const double needed = is.dropsNeeded ? static_cast<double>(*is.dropsNeeded) : HUGE_VAL;
  return listed(Finding::kOutOfReach, is.drop, is.broke, is.floorsInDoubt, needed, is.dropsLeft);
}

// Each of these passes on the part of an Answer that the type of task asks for.
Assessment assessPart(const CodeTask& task, const Answer& answer) {
  return assess(task, answer.words);
}

Assessment assessPart(const LengthsTask& task, const Answer& answer) {
  return assess(task, {answer.words, answer.length});
}

template <class TaskWithNumbers>
Assessment assessPart(const TaskWithNumbers& task, const Answer& answer) {
  return assess(task, answer.numbers);
}

}  // namespace

Mark mark(const Exercise& exercise, const Answer& answer) {
  const Assessment result =
      std::visit([&](const auto& task) { return assessPart(task, answer); }, taskOf(exercise));
  Mark flat = std::visit([](const auto& found) { return asMark(found); }, result.finding);
  if (result.suggestion) flat.move = result.suggestion->move;
  return flat;
}

}  // namespace few_ones::practice
