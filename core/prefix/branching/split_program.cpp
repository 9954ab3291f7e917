#include "core/prefix/branching/split_program.hpp"

#include <algorithm>
#include <numeric>

namespace few_ones::prefix {

SplitProgram::SplitProgram(Weights ascending, const NodeClasses& classes)
    : weights_(ascending), sums_(ascending.size() + 1), classes_(classes) {
  std::partial_sum(weights_.begin(), weights_.end(), sums_.begin() + 1);
  runs_.reserve(weights_.size());
  for (int begin = 0, end = 0; begin < symbols(); begin = end) {
    while (end < symbols() && weights_[end] == weights_[begin]) ++end;
    runs_.resize(end, {begin, end});
  }
}

void SplitProgram::update() {
  for (const ValueLevel& level : classes_.levels().subspan(levelsWritten_)) {
    while (unknowns() < level.classes) addClass(unknowns());
    addLevel(level);
    ++levelsWritten_;
  }
  addBuds();
  if (zeroWeights() > 0 && classes_.limitsDepth() && !classes_.isComplete()) addRoom();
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

// Adds to the draft each child that lies below the last level while its parent does not.
template <class Factor>
void SplitProgram::addNodesBelow(Factor factorOf) {
  const ValueLevel& last = classes_.levels().back();
  for (int bit = 0; bit < 2; ++bit) {
    const int first = bit == 0 ? last.zeroParents : last.oneParents;
    for (int parent = first; parent < unknowns(); ++parent) {
      addSplits(parent, factorOf(parent, bit));
    }
  }
}

void SplitProgram::addBuds() {
  addNodesBelow([&](int parent, int bit) { return classes_.childCanSplit(parent, bit) ? 1 : 0; });
  buds_ = counts();
  finishCount({0, 0, symbols()});
}

// Symbols that weigh nothing may lie below the last level at no cost, but they need room there.
// This count is the room less the splits that are still to be made.
void SplitProgram::addRoom() {
  addNodesBelow([&](int parent, int bit) { return classes_.roomBelow(parent, bit); });
  addTotal(unknowns(), 1);
  finishCount({1 - symbols(), 0, std::int64_t{2} * symbols() * symbols()});
}

// Adds the splits in the first so many classes to the draft.
void SplitProgram::addTotal(int classes, double factor) {
  if (classes > 0) draft_.push_back({classes - 1, factor});
}

void SplitProgram::addSplits(int index, double factor) {
  if (index < 0) return;
  addTotal(index, -factor);
  addTotal(index + 1, factor);
}

void SplitProgram::finishCount(const Count& count) {
  std::sort(draft_.begin(), draft_.end(),
            [](const Term& one, const Term& other) { return one.index < other.index; });
  double factor = 0;
  for (int i = 0; i < std::ssize(draft_); ++i) {
    factor += draft_[i].factor;
    if (i + 1 < std::ssize(draft_) && draft_[i + 1].index == draft_[i].index) continue;
    if (factor != 0) terms_.add(draft_[i].index, factor);
    factor = 0;
  }
  draft_.clear();
  terms_.finish();
  counts_.push_back(count);
}

void SplitProgram::restrict(int index, int low, int high) {
  Count& count = counts_[index];
  restricted_.emplace_back(index, count);
  count.low = std::max<std::int64_t>(count.low, low);
  count.high = std::min<std::int64_t>(count.high, high);
}

void SplitProgram::release() {
  for (; !restricted_.empty(); restricted_.pop_back()) {
    counts_[restricted_.back().first] = restricted_.back().second;
  }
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
    if (index == buds_ && value == 0 && totals.back() < symbols() - 1) return {kNoTree, 0};
    if (index == overflow_) outcome.overflow = static_cast<int>(value);
  }
  if (classes_.isComplete() && outcome.overflow > 0) return {kNoTree, 0};
  return outcome;
}

}  // namespace few_ones::prefix
