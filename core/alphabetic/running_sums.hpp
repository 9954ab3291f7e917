#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <vector>

#include "core/types.hpp"

namespace few_ones::alphabetic {

// A list of numbers that can find where the running sum of any stretch is lowest. It remembers the
// answers for aligned blocks of 16, 256 and 4,096 numbers, until a number in the block changes.
template <class Number>
class RunningSumsOf {
 public:
  struct Lowest {
    Number sum;
    int end;  // the sum stops just before this place
  };

  explicit RunningSumsOf(int size) : values_(size) {
    for (int level = 0; level < kLevels; ++level) blocks_[level].resize((size >> bits(level)) + 1);
  }

  [[nodiscard]] Number operator[](int at) const { return values_[at]; }

  void add(int at, Number amount) {
    values_[at] += amount;
    blocks_[0][at >> bits(0)].lowest.end = kStale;
    blocks_[1][at >> bits(1)].lowest.end = kStale;
    blocks_[2][at >> bits(2)].lowest.end = kStale;
  }

  // The least sum that starts at `first` and has its `end` between `first` and `last`. If several
  // ends tie, the last one is returned.
  Lowest lowest(int first, int last) {
    assert(first <= last);
    Stretch stretch{0, {0, first}};
    if (last - first < 2 << bits(0)) {
      addValues(stretch, first, last);
    } else {
      addBlocks(stretch, first, last, kLevels - 1);
    }
    return stretch.lowest;
  }

 private:
  static constexpr int kLevels = 3;
  static constexpr int kStale = -1;
  static constexpr int bits(int level) { return 4 * (level + 1); }

  struct Stretch {
    Number total = 0;
    Lowest lowest{0, kStale};

    void append(Number sum, Lowest within) {
      const Number candidate = total + within.sum;
      lowest.end = candidate <= lowest.sum ? within.end : lowest.end;
      lowest.sum = std::min(candidate, lowest.sum);
      total += sum;
    }
  };

  void addValues(Stretch& stretch, int first, int last) const {
    Stretch longer = stretch;  // a copy stays in registers
    for (int at = first; at < last; ++at) longer.append(values_[at], {values_[at], at + 1});
    stretch = longer;
  }

  // Uses whole blocks of this level where they fit, and smaller blocks at the two ends.
  void addBlocks(Stretch& stretch, int first, int last, int level) {
    while (level >= 0 && last - first < 1 << bits(level)) --level;
    if (level < 0) return addValues(stretch, first, last);
    const int shift = bits(level);
    const int firstBlock = (first + (1 << shift) - 1) >> shift;
    const int lastBlock = last >> shift;
    addBlocks(stretch, first, firstBlock << shift, level - 1);
    for (int at = firstBlock; at < lastBlock; ++at) {
      Stretch& block = blocks_[level][at];
      if (block.lowest.end == kStale) {
        block = {0, {0, at << shift}};
        addBlocks(block, at << shift, (at + 1) << shift, level - 1);
      }
      stretch.append(block.total, block.lowest);
    }
    addBlocks(stretch, lastBlock << shift, last, level - 1);
  }

  std::vector<Number> values_;
  std::array<std::vector<Stretch>, kLevels> blocks_;
};

using RunningSums = RunningSumsOf<Cost>;

}  // namespace few_ones::alphabetic
