#include "core/prefix/states.hpp"

#include <algorithm>

namespace few_ones::prefix {
namespace {

constexpr int kBlock = 32;           // sketches that share a summary
constexpr int kFullComparison = 10;  // takes about as long as comparing this many sketches

}  // namespace

States::States(const Problem& problem)
    : problem_(problem),
      rivalsAt_(problem.size(), -1),
      fieldBits_(std::clamp(64 / problem.classes(), 4, 32)) {
  for (int bit = fieldBits_ - 1; bit < 64; bit += fieldBits_) topBits_ |= std::uint64_t{1} << bit;
  add(-1, std::vector<int>(problem.classes()), problem.root(), 0);
}

std::span<const int> States::slice(const std::vector<int>& counts, int state) const {
  const std::size_t classes = problem_.classes();
  return std::span(counts).subspan(state * classes, classes);
}

bool States::dominates(int state, const Level& level, Cost paid) const {
  if (states_[state].paid > paid) return false;
  if (!problem_.limits().onlyOnes() && states_[state].depth > level.depth) return false;
  const std::span<const int> open = slice(open_, state);
  int lead = 0;
  for (int k = 0; k < problem_.classes(); ++k) {
    lead += open[k] - level.open[k];
    if (lead < 0) return false;
    if (!problem_.fewerOnesIsBetter()) lead = 0;
  }
  return true;
}

// Packs the counts that dominates() compares into the fields of one word, each capped so that the
// top bit of its field stays clear. One subtraction then rules out most rivals.
std::uint64_t States::sketchOf(const Level& level) const {
  const std::uint64_t most = (std::uint64_t{1} << (fieldBits_ - 1)) - 1;
  std::uint64_t sketch = 0;
  std::uint64_t count = 0;
  for (int k = 0; k < std::min(problem_.classes(), 64 / fieldBits_); ++k) {
    count = level.open[k] + (problem_.fewerOnesIsBetter() ? count : 0);
    sketch |= std::min(count, most) << (k * fieldBits_);
  }
  return sketch;
}

// The sketch that has, in each field, the greater of the two counts.
std::uint64_t States::mostOf(std::uint64_t one, std::uint64_t other) const {
  const std::uint64_t oneWins = (one + topBits_ - other) & topBits_;
  const std::uint64_t fromOne = oneWins - (oneWins >> (fieldBits_ - 1));
  return (one & fromOne) | (other & ~fromOne);
}

bool States::isDominated(const Level& level, Cost paid) {
  if (rivalsAt_[level.splitsLeft] < 0) return false;
  Rivals& rivals = rivals_[rivalsAt_[level.splitsLeft]];
  if (rivals.lastWinner > 0 && dominates(rivals.lastWinner, level, paid)) return true;
  const std::uint64_t raise = topBits_ - sketchOf(level);
  const auto mayDominate = [&](std::uint64_t sketch) {
    return ((sketch + raise) & topBits_) == topBits_;
  };
  comparisons_ += std::ssize(rivals.summaries);
  for (int block = static_cast<int>(rivals.summaries.size()) - 1; block >= 0; --block) {
    if (!mayDominate(rivals.summaries[block])) continue;
    comparisons_ += kBlock;
    const int end = std::min((block + 1) * kBlock, static_cast<int>(rivals.states.size()));
    for (int i = end - 1; i >= block * kBlock; --i) {
      if (!mayDominate(rivals.sketches[i])) continue;
      comparisons_ += kFullComparison;
      if (!dominates(rivals.states[i], level, paid)) continue;
      rivals.lastWinner = rivals.states[i];
      return true;
    }
  }
  return false;
}

int States::add(int parent, std::span<const int> split, const Level& level, Cost paid) {
  if (isDominated(level, paid)) return -1;
  if (parent >= 0) {
    int& index = rivalsAt_[level.splitsLeft];
    if (index < 0) {
      index = static_cast<int>(rivals_.size());
      rivals_.emplace_back();
    }
    Rivals& rivals = rivals_[index];
    if (rivals.sketches.size() % kBlock == 0) rivals.summaries.push_back(0);
    rivals.sketches.push_back(sketchOf(level));
    rivals.summaries.back() = mostOf(rivals.summaries.back(), rivals.sketches.back());
    rivals.states.push_back(size());
  }
  states_.push_back({paid, parent, level.depth, level.splitsLeft});
  open_.insert(open_.end(), level.open.begin(), level.open.end());
  if (!problem_.fewerOnesIsBetter()) split_.insert(split_.end(), split.begin(), split.end());
  return size() - 1;
}

Level States::level(int state) const {
  const std::span<const int> open = slice(open_, state);
  return {states_[state].depth, states_[state].splitsLeft, {open.begin(), open.end()}};
}

Plan States::planTo(int state) const {
  Plan plan;
  for (; state > 0; state = parent(state)) {
    plan.splits.push_back(states_[parent(state)].splitsLeft - states_[state].splitsLeft);
    if (problem_.fewerOnesIsBetter()) continue;
    const std::span<const int> split = slice(split_, state);
    plan.byClass.emplace_back(split.begin(), split.end());
  }
  std::reverse(plan.splits.begin(), plan.splits.end());
  std::reverse(plan.byClass.begin(), plan.byClass.end());
  return plan;
}

std::size_t States::bytes() const {
  return states_.size() * (sizeof(State) + sizeof(std::uint64_t) + sizeof(int)) +
         rivals_.size() * sizeof(Rivals) + (open_.size() + split_.size()) * sizeof(int);
}

}  // namespace few_ones::prefix
