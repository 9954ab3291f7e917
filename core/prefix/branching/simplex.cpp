#include "core/prefix/branching/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace few_ones::prefix {
namespace {

constexpr double kEndless = std::numeric_limits<double>::infinity();
constexpr double kSlack = 1e-7;  // how far a count may lie off its piece
constexpr double kLeastRate = 1e-9;
constexpr int kMostRefinements = 4;

}  // namespace

Simplex::Simplex(const SplitProgram& program, Wide scale, const KeepGoing& keepGoing)
    : program_(program), keepGoing_(keepGoing), prices_(program, scale) {}

void Simplex::resume(const Basis& basis) {
  const int known = static_cast<int>(basis.held.size());
  basis_ = basis;
  basis_.held.resize(program_.counts());
  basis_.at.resize(program_.counts());
  basis_.norms.resize(program_.counts(), 1);
  for (int unknown = 0; unknown < program_.unknowns(); ++unknown) {
    if (program_.splitsOf(unknown) >= known) basis_.held[program_.splitsOf(unknown)] = 1;
  }
  pieces_.resize(program_.counts());
  values_.resize(program_.counts());
  factor();
}

// Factors the held counts anew. If rounding has made them dependent, unknowns take the gaps.
void Simplex::factor() {
  const int size = program_.unknowns();
  std::vector<Held> before(program_.counts());
  for (const Held& held : held_) before[held.count] = held;
  held_.assign(size, {-1, 0, 0});
  lu_.reset(size);
  const auto hold = [&](int count) {
    const int place = lu_.addColumn(program_.terms()[count]);
    if (place >= 0) held_[place] = {count, before[count].fall, before[count].rise};
    return place >= 0;
  };
  for (int count = 0; count < program_.counts(); ++count) {
    if (basis_.held[count] == 0 || hold(count)) continue;
    basis_.held[count] = 0;
    basis_.at[count] = std::min<std::int64_t>(basis_.at[count], program_.symbols() - 1);
    pieces_[count] = pieceOf(count);
  }
  for (int unknown = 0; unknown < size; ++unknown) {
    if (held_[unknown].count >= 0) continue;
    const int count = program_.totalOf(unknown);
    hold(count);
    basis_.held[count] = 1;
    basis_.at[count] = program_.count(count).low;
    pieces_[count] = pieceOf(count);
  }
}

Simplex::Piece Simplex::pieceOf(int count) const {
  if (basis_.held[count] != 0) return {-kEndless, kEndless};
  const SplitProgram::Count& range = program_.count(count);
  if (range.step == 0) return {static_cast<double>(range.low), static_cast<double>(range.high)};
  const int at = static_cast<int>(basis_.at[count]);
  return {static_cast<double>(program_.runBegin(at)), static_cast<double>(program_.runEnd(at))};
}

// Finds the prices of the held counts by iterative refinement, which reaches far more digits than a
// double has. Each unknown gets a tiny cost of its own, so that few steps have length 0.
void Simplex::balancePrices() {
  const int size = program_.unknowns();
  const double tiny = 0.01 * prices_.unit() / size / program_.symbols();
  work_.resize(size);
  for (int round = 0; round < kMostRefinements; ++round) {
    double largest = 0;
    for (int unknown = 0; unknown < size; ++unknown) {
      const double jitter = 1 + (unknown * 40503 % 1024) / 1024.0;
      work_[unknown] = -tiny * jitter - prices_.imbalance(unknown);
      largest = std::max(largest, std::abs(work_[unknown]));
    }
    if (round > 0 && largest < tiny / 64 + 16) return;
    lu_.solve(work_);
    for (int place = 0; place < size; ++place) prices_.add(held_[place].count, work_[place]);
  }
}

// Works out all prices in integers, moves each held count to the corner that suits its price, and
// returns the bound.
Wide Simplex::reprice() {
  prices_.clear();
  for (int count = 0; count < program_.counts(); ++count) {
    pieces_[count] = pieceOf(count);
    if (basis_.held[count] != 0 || program_.count(count).step == 0) continue;
    prices_.add(count, prices_.slope(count, basis_.at[count]));
  }
  if (ray_.count >= 0) prices_.add(ray_.count, ray_.amount);
  balancePrices();
  if (ray_.count >= 0) {
    ray_ = {};
    return prices_.bound(basis_.at);
  }

  constexpr double kNoise = 64;
  for (Held& held : held_) {
    const SplitProgram::Count& range = program_.count(held.count);
    const Wide price = prices_[held.count];
    std::int64_t& at = basis_.at[held.count];
    const auto measure = [&] {
      held.fall = at > range.low ? ExactPrices::toDouble(price - prices_.slope(held.count, at - 1))
                                 : kEndless;
      held.rise =
          at < range.high ? ExactPrices::toDouble(prices_.slope(held.count, at) - price) : kEndless;
    };
    at = std::clamp(at, range.low, range.high);
    if (range.step == 0 && at < range.high) at = range.low;
    measure();
    if (std::min(held.fall, held.rise) < -kNoise) {
      at = prices_.cheapestValue(held.count, price, at);
      measure();
    }
  }
  return prices_.bound(basis_.at);
}

void Simplex::findValues() {
  totals_.resize(held_.size());
  for (int place = 0; place < std::ssize(held_); ++place) {
    const int count = held_[place].count;
    totals_[place] = static_cast<double>(basis_.at[count] - program_.count(count).constant);
  }
  lu_.solveTransposed(totals_);
  for (int count = 0; count < program_.counts(); ++count) {
    if (basis_.held[count] != 0) {
      values_[count] = static_cast<double>(basis_.at[count]);
    } else {
      values_[count] = program_.count(count).constant + program_.terms().dot(count, totals_);
    }
  }
}

// The loose count that lies furthest off its piece, or −1 if all lie on theirs.
int Simplex::worstCount() const {
  int worst = -1;
  double most = 0;
  for (int count = 0; count < program_.counts(); ++count) {
    const double off =
        std::max(pieces_[count].low - values_[count], values_[count] - pieces_[count].high);
    if (off <= kSlack) continue;
    if (off * off <= most * basis_.norms[count]) continue;
    most = off * off / basis_.norms[count];
    worst = count;
  }
  return worst;
}

void Simplex::express(int count) {
  column_.assign(held_.size(), 0);
  program_.terms().subtractFrom(column_, count, -1);
  lu_.solve(column_);
}

// Moves a count along one piece of its cost, up (+1) or down (−1), and returns the length of the
// piece. Sets `next` to how much further its price must move before it passes another piece.
double Simplex::passCorner(int count, std::int64_t& value, int direction, double& next) const {
  const SplitProgram::Count& range = program_.count(count);
  const std::int64_t from = value;
  const std::int64_t end = direction > 0 ? range.high : range.low;
  next = kEndless;
  if (range.step == 0) {
    value = end;
  } else {
    const int passed = static_cast<int>(direction > 0 ? from : from - 1);
    value = direction > 0 ? program_.runEnd(passed) : program_.runBegin(passed);
    if (value != end) {
      const Weights weights = program_.weights();
      const Cost difference =
          std::abs(weights[direction > 0 ? value : value - 1] - weights[passed]);
      next = static_cast<double>(range.step) * static_cast<double>(difference) * prices_.unit();
    }
  }
  return static_cast<double>(std::abs(value - from));
}

// Moves the price of a loose count for as long as the bound rises, and returns the rise. The prices
// of the held counts follow, and the one that ends the step becomes loose.
double Simplex::step(int count, double wanted) {
  const SplitProgram::Count& range = program_.count(count);
  const Piece piece = pieces_[count];
  const int direction = values_[count] > piece.high ? 1 : -1;
  double slope = direction > 0 ? values_[count] - piece.high : piece.low - values_[count];
  express(count);

  // The entering count takes part in the step from an extra place.
  const int extra = static_cast<int>(held_.size());
  Held entering{count, 0, 0};
  basis_.at[count] = static_cast<std::int64_t>(direction > 0 ? piece.low : piece.high);
  passCorner(count, basis_.at[count], direction, direction > 0 ? entering.rise : entering.fall);
  held_.push_back(entering);
  column_.push_back(-1);

  corners_.clear();
  for (int place = 0; place <= extra; ++place) {
    const double rate = -direction * column_[place];
    if (std::abs(rate) < kLeastRate) continue;
    const double room = rate > 0 ? held_[place].rise : held_[place].fall;
    if (room < kEndless) corners_.push_back({std::max(room, 0.0) / std::abs(rate), place});
  }
  std::make_heap(corners_.begin(), corners_.end());

  double length = 0;
  double gain = 0;
  int leaving = -1;
  while (leaving < 0 && !corners_.empty()) {
    std::pop_heap(corners_.begin(), corners_.end());
    const Corner corner = corners_.back();
    corners_.pop_back();
    gain += slope * (corner.length - length);
    length = corner.length;
    Held& held = held_[corner.place];
    const double rate = -direction * column_[corner.place];
    std::int64_t& at = basis_.at[held.count];
    double next = 0;
    slope -= std::abs(rate) * passCorner(held.count, at, rate > 0 ? 1 : -1, next);
    if (slope <= kSlack / 2) {
      leaving = corner.place;
      if (rate > 0) --at;
      break;
    }
    // These distances are measured from the price at the start of the step.
    const double moved = std::abs(rate) * length;
    (rate > 0 ? held.rise : held.fall) = moved + next;
    (rate > 0 ? held.fall : held.rise) = -moved;
    if (next == kEndless) continue;
    corners_.push_back({length + next / std::abs(rate), corner.place});
    std::push_heap(corners_.begin(), corners_.end());
  }
  for (int place = 0; place <= extra; ++place) {
    const double moved = -direction * column_[place] * length;
    held_[place].rise -= moved;
    held_[place].fall += moved;
  }
  entering = held_.back();
  held_.pop_back();
  column_.pop_back();

  if (leaving < 0) {
    if (range.step > 0 && direction > 0) --basis_.at[count];
    ray_ = {count, direction * (length + 2 * std::max(wanted, prices_.unit()) / slope)};
    return kEndless;
  }
  if (leaving < extra) {
    exchange(count, leaving);
    held_[leaving] = entering;
    if (lu_.isStale()) factor();
  }
  pieces_[count] = pieceOf(count);
  return gain;
}

// Makes a count held in place of another, and updates the norms that worstCount() divides by.
void Simplex::exchange(int count, int place) {
  const int leaving = held_[place].count;
  const double pivot = column_[place];
  double norm = 1;
  for (const double factor : column_) norm += factor * factor;
  work_.assign(held_.size(), 0);
  work_[place] = 1 / pivot;
  lu_.solveTransposed(work_);
  work2_ = column_;
  lu_.solveTransposed(work2_);
  for (int other = 0; other < program_.counts(); ++other) {
    if (basis_.held[other] != 0) continue;
    const double share = program_.terms().dot(other, work_);
    if (std::abs(share) < 1e-12) continue;
    const double updated =
        basis_.norms[other] + share * (share * norm - 2 * program_.terms().dot(other, work2_));
    basis_.norms[other] =
        static_cast<float>(std::clamp(updated, std::min(1e30, 1 + share * share), 1e30));
  }
  basis_.norms[leaving] = static_cast<float>(std::clamp(norm / (pivot * pivot), 1.0, 1e30));
  basis_.held[count] = 1;
  basis_.held[leaving] = 0;
  pieces_[leaving] = pieceOf(leaving);
  lu_.replaceColumn(place, column_);
}

Wide Simplex::solve(Wide enough) {
  constexpr int kMostRounds = 12;
  const int mostSteps = 100 + 10 * program_.unknowns();
  Wide best = 0;
  for (int round = 0; round < kMostRounds; ++round) {
    const bool followsRay = ray_.count >= 0;
    const Wide bound = reprice();
    best = std::max(best, bound);
    if (best >= enough || stopped_) return best;
    if (followsRay) continue;
    double wanted = ExactPrices::toDouble(enough - bound) * prices_.unit();
    int steps = 0;
    for (; steps < mostSteps && wanted > 0 && !stopped_; ++steps) {
      findValues();
      const int count = worstCount();
      if (count < 0) break;
      wanted -= step(count, wanted);
      stopped_ = steps % 8 == 7 && !keepGoing_(0);
    }
    if (steps == 0) return best;
  }
  ray_ = {};
  return best;
}

}  // namespace few_ones::prefix
