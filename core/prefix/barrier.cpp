#include "core/prefix/barrier.hpp"

#include <algorithm>
#include <utility>

namespace few_ones::prefix {
namespace {

constexpr double kShrink = 16;        // τ falls by this factor
constexpr double kCentred = 2;        // a point is central if a step promises less than this × gap
constexpr double kToBoundary = 0.95;  // the largest share of a slack or flow that a step may take
constexpr double kDrift = 30;         // how far flow × slack may stray from τ, as a factor
constexpr int kMaxTries = 30;

}  // namespace

Barrier::Barrier(const Problem& problem, DualProgram program, double scale)
    : problem_(problem),
      program_(std::move(program)),
      hessian_(program_.zero(), program_.bandWidth),
      tau_(scale / static_cast<double>(program_.rows.size())),
      step_(program_.objective.size()),
      slack_(program_.rows.size()),
      change_(slack_.size()),
      flow_(slack_.size()),
      demand_(program_.levels) {
  for (int r = 0; r < rows(); ++r) {
    slack_[r] = tau_ * program_.rows[r].of(program_.start);
    flow_[r] = tau_ / slack_[r];
  }
  slopeAt(0);
}

bool Barrier::advance() {
  const double decrement = findStep();
  std::vector<double> wanted(program_.paidLevels);
  for (int i = 0; i < program_.paidLevels; ++i) {
    wanted[i] = demand_[i].count + demand_[i].slope * change_[i];
  }

  double length = 1;
  for (int r = 0; r < rows(); ++r) {
    if (change_[r] < 0) length = std::min(length, -kToBoundary * slack_[r] / change_[r]);
  }
  for (int tries = 0; tries < kMaxTries; ++tries) {
    const double slope = slopeAt(length);
    if (!(slope > decrement / 2)) break;
    length *= std::clamp(decrement / (decrement + slope), 0.3, 1.0);
  }
  move(length);

  // The demand rises in jumps. If a jump cut this step short, the next step must be told of it
  // through the slope, or it would be cut short at the same place.
  for (int i = 0; i < program_.paidLevels; ++i) {
    Demand& demand = demand_[i];
    demand.slope =
        std::max(demand.slope, slopeToward(problem_, slack_[i], tau_, demand.count, wanted[i]));
  }
  return !(decrement > kCentred * gap());
}

// The next step keeps the slopes and flows of the old τ, which makes it follow the central path.
void Barrier::tighten() {
  tau_ /= kShrink;
  for (int i = 0; i < program_.paidLevels; ++i) {
    demand_[i].count = smoothedDemand(problem_, slack_[i], tau_).count;
  }
}

// Computes the Newton step, and returns how steeply the barrier falls along it.
double Barrier::findStep() {
  const int zero = program_.zero();
  std::vector<double> gradient = program_.objective;
  hessian_.clear();
  for (int r = 0; r < rows(); ++r) {
    const auto [plus, minus, alsoMinus] = program_.rows[r];
    const Demand demand = r < program_.levels ? demand_[r] : Demand{};
    const double slope = demand.count - tau_ / slack_[r];
    gradient[plus] += slope;
    gradient[minus] -= slope;
    gradient[alsoMinus] -= slope;

    const double curve = demand.slope + flow_[r] / slack_[r];
    hessian_.at(plus, plus) += curve;
    for (const int other : {minus, alsoMinus}) {
      if (other == zero) continue;
      hessian_.at(other, other) += curve;
      hessian_.at(plus, other) -= curve;
    }
    if (alsoMinus != zero) hessian_.at(minus, alsoMinus) += minus == alsoMinus ? 2 * curve : curve;
  }
  for (int i = 0; i < zero; ++i) step_[i] = -gradient[i];
  hessian_.solve(step_);
  for (int r = 0; r < rows(); ++r) change_[r] = program_.rows[r].of(step_);

  double decrement = 0;
  for (int i = 0; i < zero; ++i) decrement -= gradient[i] * step_[i];
  return decrement;
}

// Returns the slope of the barrier at this length along the step, and stores the demand at that
// point in demand_.
double Barrier::slopeAt(double length) {
  double slope = 0;
  for (int i = 0; i < program_.zero(); ++i) slope += program_.objective[i] * step_[i];
  for (int r = 0; r < rows(); ++r) slope -= tau_ * change_[r] / (slack_[r] + length * change_[r]);
  for (int i = 0; i < program_.paidLevels; ++i) {
    demand_[i] = smoothedDemand(problem_, slack_[i] + length * change_[i], tau_);
    slope += demand_[i].count * change_[i];
  }
  return slope;
}

void Barrier::move(double length) {
  for (int r = 0; r < rows(); ++r) {
    const double flow = (tau_ - flow_[r] * change_[r]) / slack_[r];
    slack_[r] += length * change_[r];
    const double central = tau_ / slack_[r];
    flow_[r] = std::min(std::max({flow, flow_[r] * (1 - kToBoundary), central / kDrift}),
                        central * kDrift);
  }
}

std::vector<double> Barrier::theta() const {
  return {slack_.begin(), slack_.begin() + program_.levels};
}

std::vector<double> Barrier::splits() const {
  std::vector<double> splits(program_.levels);
  for (int node = 0; node < std::ssize(program_.levelOfNode); ++node) {
    splits[program_.levelOfNode[node]] += flow_[program_.splitRow(node)];
  }
  return splits;
}

Cost Barrier::overflow() const {
  const double passing = std::min<double>(demand_.back().count + 0.5, problem_.size());
  return passing >= 1 ? problem_.lightest(static_cast<int>(passing)) : 0;
}

}  // namespace few_ones::prefix
