#include "core/prefix/branching/long_step.hpp"

#include <algorithm>
#include <cmath>

namespace few_ones::prefix {

double LongStep::passPiece(int count, std::int64_t& value, int direction) const {
  const SplitProgram::Count& range = program_.count(count);
  const std::int64_t end = direction > 0 ? range.high : range.low;
  if (range.step == 0) {
    value = end;
    return kEndless;
  }
  const int passed = static_cast<int>(direction > 0 ? value : value - 1);
  value = direction > 0 ? program_.runEnd(passed) : program_.runBegin(passed);
  if (value == end) return kEndless;
  const Weights weights = program_.weights();
  const Cost difference = std::abs(weights[direction > 0 ? value : value - 1] - weights[passed]);
  return static_cast<double>(range.step) * static_cast<double>(difference) * unit_;
}

void LongStep::listEvents(std::span<const HeldCount> held, std::span<const double> rates,
                          int sign) {
  events_.clear();
  for (int place = 0; place < std::ssize(held); ++place) {
    const double rate = sign * rates[place];
    if (!(std::abs(rate) > kLeastRate)) continue;
    const double room = rate > 0 ? held[place].rise : held[place].fall;
    if (room < kEndless) events_.push_back({std::max(room, 0.0) / std::abs(rate), place});
  }
  std::make_heap(events_.begin(), events_.end());
}

LongStep::Result LongStep::take(std::span<HeldCount> held, std::span<const double> rates, int sign,
                                double slope, std::span<std::int64_t> at) {
  // A step may end at any corner. This limit keeps it short enough to respect a time limit.
  constexpr int kMostCorners = 1 << 15;
  listEvents(held, rates, sign);
  Result result{.slope = slope};
  while (!events_.empty()) {
    std::pop_heap(events_.begin(), events_.end());
    const auto [length, place] = events_.back();
    events_.pop_back();
    result.gain += result.slope * (length - result.length);
    result.length = length;

    HeldCount& moving = held[place];
    const bool rises = sign * rates[place] > 0;
    const double speed = std::abs(rates[place]);
    std::int64_t& value = at[moving.count];
    const std::int64_t from = value;
    const double next = passPiece(moving.count, value, rises ? 1 : -1);
    result.slope -= speed * static_cast<double>(std::abs(value - from));
    if (++result.corners == kMostCorners || result.slope <= kSlack / 2) {
      result.place = place;
      value = std::min(from, value);
      break;
    }
    // These distances are measured from the price at the start of the step.
    (rises ? moving.rise : moving.fall) = speed * length + next;
    (rises ? moving.fall : moving.rise) = -speed * length;
    if (next == kEndless) continue;
    events_.push_back({length + next / speed, place});
    std::push_heap(events_.begin(), events_.end());
  }
  for (int place = 0; place < std::ssize(held); ++place) {
    const double moved = sign * rates[place] * result.length;
    held[place].rise -= moved;
    held[place].fall += moved;
  }
  return result;
}

}  // namespace few_ones::prefix
