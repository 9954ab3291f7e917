#pragma once

// Helpers with which long work reports its progress and learns that it should stop.

#include <algorithm>
#include <cstdint>

#include "core/types.hpp"

namespace few_ones {

// A Pacer calls keepGoing once in this many steps. A step is about the work for one symbol in one
// pass, so a small input is never interrupted.
constexpr std::int64_t kStepsPerCall = 1 << 14;

// Calls keepGoing at a steady pace from a loop whose steps are too short to call it every time.
class Pacer {
 public:
  // `total` is the number of steps that the whole work takes. `keepGoing` must outlive the Pacer.
  Pacer(const KeepGoing& keepGoing, std::int64_t total) : keepGoing_(keepGoing), total_(total) {}

  // Counts steps as done. Returns false if it called keepGoing and was told to stop.
  bool advance(std::int64_t steps = 1) {
    done_ += steps;
    if (done_ < nextCall_) return true;
    nextCall_ = done_ + kStepsPerCall;
    return keepGoing_(std::min(1.0, static_cast<double>(done_) / static_cast<double>(total_)));
  }

  // Counts the step with this index, in a loop that is too tight even for advance().
  void advanceAt(int index) {
    constexpr int kBatch = 1024;
    if (index % kBatch == kBatch - 1) advance(kBatch);
  }

 private:
  const KeepGoing& keepGoing_;
  std::int64_t total_;
  std::int64_t done_ = 0;
  std::int64_t nextCall_ = kStepsPerCall;
};

// Joins the phases of one piece of work. Each phase reports from 0 to 1, and the caller sees one
// figure that never falls. Once the caller has asked to stop, every later phase is told so too.
class Phases {
 public:
  // `keepGoing` must outlive the Phases, and the Phases must outlive the functions that it returns.
  explicit Phases(const KeepGoing& keepGoing) : keepGoing_(keepGoing) {}

  // Starts a phase that takes this share of the progress that is still left.
  [[nodiscard]] KeepGoing next(double share) {
    return [this, start = reported_, size = share * (1 - reported_)](double done) {
      reported_ = std::clamp(start + size * done, reported_, 1.0);
      stopped_ = !keepGoing_(reported_) || stopped_;
      return !stopped_;
    };
  }

  [[nodiscard]] bool stopped() const { return stopped_; }

 private:
  const KeepGoing& keepGoing_;
  double reported_ = 0;
  bool stopped_ = false;
};

}  // namespace few_ones
