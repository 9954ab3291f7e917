#pragma once

#include <algorithm>
#include <array>
#include <cassert>
#include <vector>

#include "core/types.hpp"

namespace few_ones::alphabetic {

// A list of numbers that tells where, in any stretch of it, the running sum is lowest.
// It keeps the answers for aligned blocks of 16, 256 and 4,096 numbers, each until one changes.
class RunningSums {
 public:
  struct Lowest {
    Cost sum;
    int end;  // the sum is of the numbers before this one
  };

  explicit RunningSums(int size) : values_(size) {
    for (int level = 0; level < kLevels; ++level) blocks_[level].resize((size >> bits(level)) + 1);
  }

  [[nodiscard]] Cost operator[](int at) const { return values_[at]; }

  void add(int at, Cost amount) {
    values_[at] += amount;
    blocks_[0][at >> bits(0)].lowest.end = kStale;
    blocks_[1][at >> bits(1)].lowest.end = kStale;
    blocks_[2][at >> bits(2)].lowest.end = kStale;
  }

  // The least sum from `first` up to any end from `first` to `last`, with the last such end.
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
    Cost total = 0;
    Lowest lowest{0, kStale};

    void append(Cost sum, Lowest within) {
      const Cost candidate = total + within.sum;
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

  // Takes whole blocks of this level where they fit, and smaller ones at the two ends.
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

  std::vector<Cost> values_;
  std::array<std::vector<Stretch>, kLevels> blocks_;
};

}  // namespace few_ones::alphabetic
