#include "core/prefix/bounds.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace few_ones::prefix {

Bounds::Bounds(const Problem& problem, const States& states, Weights mergeCost)
    : problem_(problem), states_(states), mergeCost_(mergeCost) {
  tables_.push_back({Prices(problem, 0, {}), 0, 0, 0, {}});
}

void Bounds::addPrices(int state, const Relaxation& relaxation) {
  const int depth = states_.level(state).depth;
  if (depth >= std::ssize(latestAt_)) latestAt_.resize(depth + 1);
  latestAt_[depth] = version();
  notes_[state].table = version();
  notes_[state].ownsTable = true;
  tables_.push_back({Prices(problem_, depth, relaxation.theta), state, depth, relaxation.error,
                     relaxation.splitsLeft});
  tableBytes_ += tables_.back().prices.bytes();
}

int Bounds::latestAt(int depth) const {
  return depth < std::ssize(latestAt_) ? latestAt_[depth] : 0;
}

void Bounds::update(int state) {
  Note& note = notes_[state];
  if (state > 0) {
    const Note& above = notes_[states_.parent(state)];
    assert(above.version == version());
    note.bound = std::max(note.bound, above.bound);
    if (!note.ownsTable) note.table = above.table;
  }
  const Level level = states_.level(state);
  Wide remaining = tables_[note.table].prices.remaining(level);
  if (const int table = latestAt(level.depth); table > 0) {
    const Wide other = tables_[table].prices.remaining(level);
    if (other > remaining && !note.ownsTable) note.table = table;
    remaining = std::max(remaining, other);
  }
  note.bound = std::max(note.bound, states_.paid(state) + Prices::roundUp(remaining));
  note.version = version();
}

const Bounds::Note& Bounds::refresh(int state) {
  std::vector<int> stale;
  for (int at = state; at >= 0 && notes_[at].version != version(); at = states_.parent(at)) {
    stale.push_back(at);
  }
  std::for_each(stale.rbegin(), stale.rend(), [&](int at) { update(at); });
  return notes_[state];
}

// This is Huffman's bound. Like the price bounds it is convex in `splits`, because each of
// Huffman's merges weighs at least as much as the one before.
Prices::Estimate Bounds::withNoLimits(const Level& level, int splits) const {
  const auto bound = [&](int count) {
    return problem_.payment(level, count) + mergeCost_[level.splitsLeft - count];
  };
  return {Prices::fixed(bound(splits)), bound(splits) <= bound(splits - 1)};
}

Bounds::Choice Bounds::bestChoice(int state, const Level& level, int low, int high) {
  const Note& note = refresh(state);
  const auto estimate = [&](int splits) {
    Prices::Estimate most = tables_[note.table].prices.remainingIf(level, splits);
    const auto consider = [&](const Prices::Estimate& other) {
      if (other.value > most.value) most = other;
    };
    consider(withNoLimits(level, splits));
    if (const int table = latestAt(level.depth + 1); table > 0) {
      consider(tables_[table].prices.remainingIf(level, splits));
    }
    return most;
  };
  const auto choice = [&](int splits, Wide remaining) {
    return Choice{splits, std::max(note.bound, states_.paid(state) + Prices::roundUp(remaining))};
  };

  // The maximum of convex bounds is convex, so the slope of the highest bound shows on which side
  // the minimum lies. A tie goes to more splits, which keeps the codewords of symbols of weight 0
  // short. The ends of the range are tried first: after a choice has been taken out of a range, the
  // best of the rest is at an end, unless the prices have changed.
  int splits = low;
  int last = high;
  if (const Prices::Estimate top = estimate(high); top.falling || low == high)
    return choice(high, top.value);
  if (!estimate(low + 1).falling) last = low;
  while (splits < last) {
    const int middle = (splits + last + 1) / 2;
    if (estimate(middle).falling) {
      splits = middle;
    } else {
      last = middle - 1;
    }
  }
  const Wide here = estimate(splits).value;
  const Wide next = splits < high ? estimate(splits + 1).value : here;
  return next < here ? choice(splits + 1, next) : choice(splits, here);
}

int Bounds::tooRoughAt(int state, Cost bound, Cost best) {
  constexpr double kTooRough = 0.1;
  Table& table = tables_[refresh(state).table];
  const Cost own = states_.paid(table.state) +
                   Prices::roundUp(table.prices.remaining(states_.level(table.state)));
  if (table.error < kTooRough * static_cast<double>(best - bound) ||
      2 * table.error < static_cast<double>(bound - own))
    return -1;
  table.error = 0;
  return table.state;
}

int Bounds::whereToPrice(int state, std::vector<int> waiting) {
  constexpr double kMost = 0.9;
  const int first = firstToStray(state);
  if (first < 0 || notes_[first].passedOver) return first;
  notes_[first].passedOver = true;
  for (int at = states_.size() - 1; at > first; --at) waiting[states_.parent(at)] += waiting[at];
  while (notes_[state].ownsTable || waiting[state] < kMost * waiting[first]) {
    state = states_.parent(state);
  }
  return state;
}

// Returns the highest state on the path to this one that differs from the relaxed solution of its
// parent's prices, or −1 if there is none.
int Bounds::firstToStray(int state) {
  constexpr double kNear = 0.01;
  refresh(state);
  int highest = -1;
  for (int at = state; at > 0; at = states_.parent(at)) {
    const Level level = states_.level(at);
    const Table& table = tables_[notes_[states_.parent(at)].table];
    const int row = level.depth - table.depth - 1;
    const bool follows = row < std::ssize(table.splitsLeft) &&
                         std::abs(table.splitsLeft[row] - level.splitsLeft) < kNear;
    if (!follows && !notes_[at].ownsTable) highest = at;
  }
  return highest;
}

}  // namespace few_ones::prefix
