#include "core/prefix/demand.hpp"

#include <algorithm>
#include <cmath>

namespace few_ones::prefix {
namespace {

// Returns how far r can move from its best value `centre`, up (+1) or down (−1), before lightest(r)
// − θr has risen by τ.
Demand reach(const Problem& problem, double theta, double tau, int centre, int direction) {
  const int most = direction > 0 ? problem.size() - centre : centre;
  const auto excess = [&](int steps) {
    const Cost weight = problem.lightest(centre + direction * steps) - problem.lightest(centre);
    return static_cast<double>(weight) - theta * (direction * steps);
  };
  int within = 0;
  int beyond = 1;
  for (; beyond <= most && excess(beyond) <= tau; beyond *= 4) within = beyond;
  beyond = std::min(beyond, most + 1);
  while (beyond - within > 1) {
    const int middle = (within + beyond) / 2;
    if (excess(middle) <= tau) {
      within = middle;
    } else {
      beyond = middle;
    }
  }
  if (within == most) return {static_cast<double>(most), 0};

  const Cost next = problem.weights()[direction > 0 ? centre + within : centre - within - 1];
  const double rise = std::max(std::abs(static_cast<double>(next) - theta), tau - excess(within));
  if (rise == 0) return {static_cast<double>(within), 0};
  const double distance = within + (tau - excess(within)) / rise;
  return {distance, distance / rise};
}

}  // namespace

Demand smoothedDemand(const Problem& problem, double theta, double tau) {
  const Weights weights = problem.weights();
  const auto firstHeavier = std::partition_point(weights.begin(), weights.end(), [&](Cost weight) {
    return static_cast<double>(weight) < theta;
  });
  const int centre = static_cast<int>(firstHeavier - weights.begin());
  const Demand up = reach(problem, theta, tau, centre, +1);
  const Demand down = reach(problem, theta, tau, centre, -1);
  // The true slope drops to 0 in the middle of a run of equal weights, which would make Newton's
  // method jump much too far. So the width of the range is used to estimate the slope nearby.
  const double width = up.count + down.count;
  return {centre + (up.count - down.count) / 2,
          std::max((up.slope + down.slope) / 2, width * width / (10 * tau))};
}

double slopeToward(const Problem& problem, double theta, double tau, double count, double wanted) {
  const double target = wanted > 0 ? std::min(wanted, problem.size() - 0.5) : 0;
  const double rise = std::abs(target - count);
  const auto weight = static_cast<double>(problem.weights()[static_cast<int>(target)]);
  return rise * rise / (rise * std::abs(weight - theta) + tau);
}

}  // namespace few_ones::prefix
