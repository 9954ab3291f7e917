#pragma once

#include <array>
#include <cassert>
#include <cstddef>
#include <limits>
#include <vector>

#include "core/types.hpp"

namespace few_ones::alphabetic {

// Many queues that share one store. Each queue is a chain of short chunks, because following one
// link for each item would spend most of the time waiting for memory. The store grows a page at a
// time, so nothing is ever copied. A chunk is used again once its items have left.
template <class Number>
class RowQueuesOf {
 public:
  static constexpr int kEmpty = std::numeric_limits<int>::max();

  struct Queue {
    int column = kEmpty;  // the column of the first item
    unsigned first = 0;   // a place is a chunk's number × kStride + a slot in it
    unsigned last = 0;
  };

  // The most memory that the items have taken at once.
  [[nodiscard]] std::size_t bytes() const { return chunks_ * sizeof(Chunk); }

  void push(Queue& queue, int column, Number amount) {
    if (queue.column == kEmpty) {
      queue.column = column;
      queue.first = takeChunk();
      queue.last = queue.first;
    } else if (endsChunk(queue.last)) {
      const unsigned place = takeChunk();
      chunkAt(queue.last).next = place;
      queue.last = place;
    } else {
      ++queue.last;
    }
    Chunk& chunk = chunkAt(queue.last);
    chunk.columns[queue.last % kStride] = column;
    chunk.amounts[queue.last % kStride] = amount;
  }

  // Removes the first item, and returns its amount.
  Number pop(Queue& queue) {
    assert(queue.column != kEmpty);
    const unsigned place = queue.first;
    const Chunk& chunk = chunkAt(place);
    if (place == queue.last) {
      clear(queue);
    } else if (endsChunk(place)) {
      queue.first = chunk.next;
      queue.column = chunkAt(queue.first).columns[0];
      release(place, place);
    } else {
      ++queue.first;
      queue.column = chunk.columns[queue.first % kStride];
    }
    return chunk.amounts[place % kStride];
  }

  void clear(Queue& queue) {
    if (queue.column != kEmpty) release(queue.first, queue.last);
    queue.column = kEmpty;
  }

 private:
  static constexpr unsigned kSlots = 5;
  static constexpr unsigned kStride = 8;
  static constexpr unsigned kPageSize = 256;

  // With 64-bit numbers, a chunk fills one line of the processor's cache.
  struct alignas(64) Chunk {
    unsigned next;
    std::array<int, kSlots> columns;
    std::array<Number, kSlots> amounts;
  };

  static bool endsChunk(unsigned place) { return place % kStride == kSlots - 1; }

  Chunk& chunkAt(unsigned place) {
    return pages_[place / kStride / kPageSize][place / kStride % kPageSize];
  }

  unsigned takeChunk() {
    const unsigned place = vacant_;
    if (place != chunks_ * kStride) {
      vacant_ = chunkAt(place).next;
      return place;
    }
    if (chunks_ % kPageSize == 0) pages_.emplace_back(kPageSize);
    ++chunks_;
    vacant_ += kStride;
    return place;
  }

  void release(unsigned first, unsigned last) {
    chunkAt(last).next = vacant_;
    vacant_ = first - first % kStride;
  }

  std::vector<std::vector<Chunk>> pages_;
  unsigned chunks_ = 0;
  // The start of the chain of unused chunks. The chain ends at the first chunk not yet made.
  unsigned vacant_ = 0;
};

using RowQueues = RowQueuesOf<Cost>;

}  // namespace few_ones::alphabetic
