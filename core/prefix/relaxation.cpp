#include "core/prefix/relaxation.hpp"

#include <algorithm>
#include <cassert>

#include "core/prefix/barrier.hpp"
#include "core/prefix/capacity.hpp"

namespace few_ones::prefix {
namespace {

constexpr int kMaxSteps = 400;
constexpr double kRelativeGap = 1e-11;  // about the smallest that doubles can resolve
constexpr double kAbsoluteGap = 0.02;   // enough, because costs are whole numbers

}  // namespace

Relaxation relax(const Problem& problem, const Level& level, int levels, Cost cost,
                 double tolerance, const KeepGoing& keepGoing) {
  assert(Capacity(problem).spare(level) > 0);
  const auto scale = static_cast<double>(cost + 1);
  const double finest = std::max(kAbsoluteGap, kRelativeGap * scale);
  const double target = std::max(tolerance, finest);
  Relaxation result;
  std::vector<double> splits;  // on each level
  for (bool tooShallow = true; tooShallow; levels += levels / 2 + 1) {
    Barrier barrier(problem, dualProgram(problem, level, levels), scale);
    tooShallow = false;
    for (int step = 0; step < kMaxSteps && keepGoing(0); ++step) {
      result.work += barrier.rows();
      if (!barrier.advance()) continue;
      tooShallow =
          levels <= level.splitsLeft && static_cast<double>(barrier.overflow()) > barrier.gap();
      if (tooShallow || barrier.gap() < target) break;
      barrier.tighten();
    }
    result.error = std::min(barrier.gap(), target) - finest;
    result.theta = barrier.theta();
    splits = barrier.splits();
  }
  double left = level.splitsLeft;
  for (const double count : splits) {
    left -= count;
    result.splitsLeft.push_back(left);
  }
  return result;
}

}  // namespace few_ones::prefix
