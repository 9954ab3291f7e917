#pragma once

#include <cassert>
#include <cstddef>
#include <vector>

#include "core/types.hpp"

namespace few_ones::alphabetic {

// Many queues that share one store. It grows a page at a time, so nothing is ever copied, and it
// uses each place again once its entry has left.
class RowQueues {
 public:
  static constexpr int kNone = -1;

  struct Queue {
    int first = kNone;
    int last = kNone;
  };
  struct Entry {
    Cost amount;
    int column;
    int next;
  };

  // The most memory that the entries have taken at once.
  [[nodiscard]] std::size_t bytes() const { return places_ * sizeof(Entry); }

  [[nodiscard]] bool startsBefore(const Queue& queue, int column) {
    return queue.first != kNone && at(queue.first).column < column;
  }

  void push(Queue& queue, int column, Cost amount) {
    if (vacant_ == kNone) addPlace();
    const int place = vacant_;
    vacant_ = at(place).next;
    at(place) = {amount, column, kNone};
    if (queue.first == kNone) {
      queue.first = place;
    } else {
      at(queue.last).next = place;
    }
    queue.last = place;
  }

  Entry pop(Queue& queue) {
    assert(queue.first != kNone);
    const Entry entry = at(queue.first);
    at(queue.first).next = vacant_;
    vacant_ = queue.first;
    queue.first = entry.next;
    return entry;
  }

  void clear(Queue& queue) {
    if (queue.first == kNone) return;
    at(queue.last).next = vacant_;
    vacant_ = queue.first;
    queue.first = kNone;
  }

 private:
  static constexpr unsigned kPageSize = 1024;

  Entry& at(unsigned place) { return pages_[place / kPageSize][place % kPageSize]; }

  void addPlace() {
    if (places_ % kPageSize == 0) pages_.emplace_back(kPageSize);
    vacant_ = places_++;
    at(vacant_).next = kNone;
  }

  std::vector<std::vector<Entry>> pages_;
  int places_ = 0;
  int vacant_ = kNone;  // the first in a list of the places that hold nothing
};

}  // namespace few_ones::alphabetic
