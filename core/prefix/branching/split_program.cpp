#include "core/prefix/branching/split_program.hpp"

#include <algorithm>
#include <numeric>

namespace few_ones::prefix {

SplitProgram::SplitProgram(Weights ascending, const Limits& limits, LetterCosts costs)
    : weights_(ascending), sums_(ascending.size() + 1), classes_(symbols(), limits, costs) {
  std::partial_sum(weights_.begin(), weights_.end(), sums_.begin() + 1);
  runs_.reserve(weights_.size());
  for (int begin = 0, end = 0; begin < symbols(); begin = end) {
    while (end < symbols() && weights_[end] == weights_[begin]) ++end;
    runs_.resize(end, {begin, end});
  }
}

void SplitProgram::extendTo(int unknowns) {
  while (classes_.size() < unknowns && !classes_.isComplete()) classes_.addLevel();
  for (const ValueLevel& level : classes_.levels().subspan(levelsWritten_)) {
    while (std::ssize(firstCount_) < level.classes) addClass(static_cast<int>(firstCount_.size()));
    addLevel(level);
    ++levelsWritten_;
  }
  if (zeroWeights() > 0 && !classes_.isComplete()) addRoom();
}

void SplitProgram::addClass(int index) {
  firstCount_.push_back(counts());
  addTotal(index + 1, 1);
  finishCount({0, 1, symbols() - 1});
  addSplits(index, 1);
  finishCount({0, 0, symbols() - 1});
  addSplits(classes_[index].zeroParent, 1);
  addSplits(classes_[index].oneParent, 1);
  addSplits(index, -1);
  finishCount({index == 0 ? 1 : 0, 0, symbols()});
}

// The nodes down to a level are the root and the children of earlier splits. Those that do not
// split are leaves, and all the other symbols lie deeper.
void SplitProgram::addLevel(const ValueLevel& level) {
  overflow_ = counts();
  addTotal(level.classes, 1);
  addTotal(level.zeroParents, -1);
  addTotal(level.oneParents, -1);
  finishCount({symbols() - 1, 0, level.step > 0 ? symbols() : 0, level.step});
}

// Symbols that weigh nothing may lie below the last level at no cost, but they need room there.
void SplitProgram::addRoom() {
  const ValueLevel& last = classes_.levels().back();
  addTotal(unknowns(), 1);
  for (int bit = 0; bit < 2; ++bit) {
    for (int parent = bit == 0 ? last.zeroParents : last.oneParents; parent < unknowns();
         ++parent) {
      addSplits(parent, classes_.roomBelow(parent, bit));
    }
  }
  finishCount({1 - symbols(), 0, std::int64_t{2} * symbols() * symbols()});
}

// Adds the splits in the first so many classes to the draft.
void SplitProgram::addTotal(int classes, double factor) {
  if (classes == 0) return;
  const auto same = std::find_if(draft_.rbegin(), draft_.rend(),
                                 [&](const Term& term) { return term.index == classes - 1; });
  if (same == draft_.rend()) {
    draft_.push_back({classes - 1, factor});
  } else {
    same->factor += factor;
  }
}

void SplitProgram::addSplits(int index, double factor) {
  if (index < 0) return;
  addTotal(index, -factor);
  addTotal(index + 1, factor);
}

void SplitProgram::finishCount(const Count& count) {
  for (const auto [index, factor] : draft_) {
    if (factor != 0) terms_.add(index, factor);
  }
  draft_.clear();
  terms_.finish();
  counts_.push_back(count);
}

void SplitProgram::restrict(int unknown, int low, int high) {
  Count& total = counts_[totalOf(unknown)];
  total.low = std::max<std::int64_t>(total.low, low);
  total.high = std::min<std::int64_t>(total.high, high);
}

void SplitProgram::release() {
  for (const int index : firstCount_) counts_[index] = {0, 1, symbols() - 1};
}

SplitProgram::Outcome SplitProgram::evaluate(std::span<const int> totals) const {
  Outcome outcome{0, 0};
  for (int index = 0; index < counts(); ++index) {
    const Count& count = counts_[index];
    std::int64_t value = count.constant;
    for (const auto [unknown, factor] : terms_[index]) {
      value += static_cast<std::int64_t>(factor) * totals[unknown];
    }
    if (value < 0) return {kNoTree, 0};
    if (count.step > 0) outcome.cost += Wide{count.step} * sums_[value];
    if (index == overflow_) outcome.overflow = static_cast<int>(value);
  }
  if (classes_.isComplete() && outcome.overflow > 0) return {kNoTree, 0};
  return outcome;
}

}  // namespace few_ones::prefix
