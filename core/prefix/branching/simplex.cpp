#include "core/prefix/branching/simplex.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

namespace few_ones::prefix {

Simplex::Simplex(const SplitProgram& program, Wide scale, const KeepGoing& keepGoing)
    : program_(program),
      keepGoing_(keepGoing),
      prices_(program, scale),
      longStep_(program, prices_.unit()) {}

void Simplex::resume(Basis basis) {
  const int known = static_cast<int>(basis.held.size());
  basis_ = std::move(basis);
  basis_.held.resize(program_.counts());
  basis_.at.resize(program_.counts());
  for (int unknown = 0; unknown < program_.unknowns(); ++unknown) {
    if (program_.splitsOf(unknown) >= known) basis_.held[program_.splitsOf(unknown)] = 1;
  }
  pieces_.resize(program_.counts());
  values_.resize(program_.counts());
  factor();
}

// Factors the held counts anew. If rounding errors have made some of them dependent, those become
// loose, and the unknowns that they leave undecided are held instead.
void Simplex::factor() {
  std::vector<HeldCount> before(program_.counts());
  for (const HeldCount& held : held_) before[held.count] = held;
  held_.assign(program_.unknowns(), {});
  lu_.reset(program_.unknowns());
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
  for (int unknown = 0; unknown < program_.unknowns(); ++unknown) {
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
// double has. Each unknown is given a tiny cost of its own, so that few steps have length 0. Those
// costs together take at most a fiftieth of a unit from the bound.
void Simplex::balancePrices() {
  constexpr int kMostRefinements = 4;
  constexpr unsigned kScatter = 40503;
  const int size = program_.unknowns();
  const double tiny = prices_.unit() / 100 / size / program_.symbols();
  work_.resize(size);
  for (int round = 0; round < kMostRefinements; ++round) {
    double largest = 0;
    for (int unknown = 0; unknown < size; ++unknown) {
      const double jitter = 1 + (unknown * kScatter % 1024) / 1024.0;
      work_[unknown] = -tiny * jitter - prices_.imbalance(unknown);
      largest = std::max(largest, std::abs(work_[unknown]));
    }
    if (round > 0 && largest < tiny / 64 + 16) return;
    lu_.solve(work_);
    for (int place = 0; place < size; ++place) prices_.add(held_[place].count, work_[place]);
  }
}

// Moves a held count to the corner that suits its exact price.
void Simplex::settle(HeldCount& held) {
  constexpr double kNoise = 64;  // what rounding may leave in the last bits of a price
  const SplitProgram::Count& range = program_.count(held.count);
  const Wide price = prices_[held.count];
  std::int64_t& at = basis_.at[held.count];
  const auto lead = [&](std::int64_t from) {
    return ExactPrices::toDouble(price - prices_.slope(held.count, from));
  };
  const auto measure = [&] {
    held.fall = at > range.low ? lead(at - 1) : kEndless;
    held.rise = at < range.high ? -lead(at) : kEndless;
  };
  at = std::clamp(at, range.low, range.high);
  if (range.step == 0 && at < range.high) at = range.low;
  measure();
  if (std::min(held.fall, held.rise) >= -kNoise) return;
  at = prices_.cheapestValue(held.count, price, at);
  measure();
}

// Works out all the prices in integers, and returns their bound.
Wide Simplex::reprice() {
  prices_.clear();
  for (int count = 0; count < program_.counts(); ++count) {
    pieces_[count] = pieceOf(count);
    if (basis_.held[count] != 0 || program_.count(count).step == 0) continue;
    prices_.add(count, prices_.slope(count, basis_.at[count]));
  }
  const Ray ray = std::exchange(ray_, {});
  if (ray.count >= 0) prices_.add(ray.count, ray.amount);
  balancePrices();
  if (ray.count < 0) {
    for (HeldCount& held : held_) settle(held);
  }
  return prices_.bound(basis_.at);
}

void Simplex::findValues() {
  work_.resize(held_.size());
  for (int place = 0; place < std::ssize(held_); ++place) {
    const int count = held_[place].count;
    work_[place] = static_cast<double>(basis_.at[count] - program_.count(count).constant);
  }
  lu_.solveTransposed(work_);
  for (int count = 0; count < program_.counts(); ++count) {
    if (basis_.held[count] != 0) {
      values_[count] = static_cast<double>(basis_.at[count]);
    } else {
      values_[count] = program_.count(count).constant + program_.terms().dot(count, work_);
    }
  }
}

// The loose count that lies furthest off its piece, or −1 if each lies on its own. Counts near the
// root are favoured, because mending them changes all that lies below.
int Simplex::worstCount() const {
  constexpr double kFavour = 0.95;
  int worst = -1;
  double most = 0;
  for (int count = 0; count < program_.counts(); ++count) {
    const double off =
        std::max(pieces_[count].low - values_[count], values_[count] - pieces_[count].high);
    if (!(off > kSlack)) continue;
    const double score = off * off * (program_.counts() - kFavour * count);
    if (score <= most * norms_[count]) continue;
    most = score / norms_[count];
    worst = count;
  }
  return worst;
}

void Simplex::express(int count) {
  column_.assign(held_.size(), 0);
  program_.terms().subtractFrom(column_, count, -1);
  lu_.solve(column_);
}

// Moves the price of a loose count for as long as the bound rises, and returns the rise. The prices
// of the held counts follow, and the count that ends the step becomes loose.
double Simplex::step(int count, double wanted) {
  const Piece piece = pieces_[count];
  const int direction = values_[count] > piece.high ? 1 : -1;
  const double off = direction > 0 ? values_[count] - piece.high : piece.low - values_[count];
  express(count);

  // The loose count takes part in the step from an extra place, held at the end of its piece.
  std::int64_t& at = basis_.at[count];
  at = static_cast<std::int64_t>(direction > 0 ? piece.low : piece.high);
  const double next = longStep_.passPiece(count, at, direction);
  held_.push_back(direction > 0 ? HeldCount{count, 0, next} : HeldCount{count, next, 0});
  column_.push_back(-1);
  const LongStep::Result result = longStep_.take(held_, column_, -direction, off, basis_.at);
  const HeldCount entering = held_.back();
  held_.pop_back();
  column_.pop_back();

  if (result.place < 0) {
    if (direction > 0) --at;
    ray_ = {count, direction * (result.length + 2 * wanted / result.slope)};
    return kEndless;
  }
  if (result.place < std::ssize(held_)) {
    exchange(count, result.place);
    held_[result.place] = entering;
  }
  pieces_[count] = pieceOf(count);
  const bool stale = lu_.isStale();
  if (stale) factor();
  if (stale || result.corners > 1) findValues();
  return result.gain;
}

// Holds a count in the place of another. This updates the values, on the assumption that no other
// held count has moved.
void Simplex::exchange(int count, int place) {
  constexpr double kMostNorm = 1e30;
  basis_.held[count] = 1;
  const int leaving = held_[place].count;
  basis_.held[leaving] = 0;
  pieces_[leaving] = pieceOf(leaving);

  work_.assign(held_.size(), 0);
  work_[place] = 1 / column_[place];
  lu_.solveTransposed(work_);
  const double shift = static_cast<double>(basis_.at[count]) - values_[count];
  values_[count] += shift;
  const double norm = std::min(norms_[count], kMostNorm);
  norms_[leaving] = 1;
  for (int other = 0; other < program_.counts(); ++other) {
    if (basis_.held[other] != 0) continue;
    const double share = program_.terms().dot(other, work_);
    values_[other] += share * shift;
    norms_[other] = std::max(norms_[other], share * share * norm);
  }
  lu_.replaceColumn(place, column_);
}

// Steps in floating point alternate with exact prices, until those leave nothing to mend.
Wide Simplex::solve(Wide enough) {
  constexpr int kMostRounds = 12;
  constexpr int kStepsPerCheck = 8;
  const int mostSteps = 100 + 10 * program_.unknowns();
  Wide best = 0;
  for (int round = 0; round < kMostRounds; ++round) {
    const bool followsRay = ray_.count >= 0;
    const Wide bound = reprice();
    best = std::max(best, bound);
    if (best >= enough || stopped_) return best;
    if (followsRay) continue;
    findValues();
    norms_.assign(program_.counts(), 1);
    double wanted = ExactPrices::toDouble(enough - bound) * prices_.unit();
    int steps = 0;
    for (; steps < mostSteps && wanted > 0 && !stopped_; ++steps) {
      const int count = worstCount();
      if (count < 0) break;
      wanted -= step(count, wanted);
      stopped_ = ++steps_ % kStepsPerCheck == 0 && !keepGoing_(0);
    }
    if (steps == 0) return best;
  }
  ray_ = {};
  return best;
}

// These are the penalties of Driebeek (1966): the gain of one step, up to its first corner.
Simplex::Penalty Simplex::penaltyOf(int count) {
  express(count);
  Penalty length{kEndless, kEndless};
  for (int place = 0; place < std::ssize(held_); ++place) {
    const double rate = column_[place];
    if (!(std::abs(rate) > kLeastRate)) continue;
    const HeldCount& held = held_[place];
    length.down = std::min(length.down, (rate > 0 ? held.fall : held.rise) / std::abs(rate));
    length.up = std::min(length.up, (rate > 0 ? held.rise : held.fall) / std::abs(rate));
  }
  const double fraction = values_[count] - std::floor(values_[count]);
  return {length.down * fraction / prices_.unit(), length.up * (1 - fraction) / prices_.unit()};
}

}  // namespace few_ones::prefix
