#include "core/prefix/branching/sparse_lu.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

namespace few_ones::prefix {
namespace {

constexpr int kNoLower = -1;  // the row has been pivoted on, and its column of L is empty
constexpr int kFree = -2;     // the row has not been pivoted on
constexpr double kNegligible = 1e-14;
constexpr double kLeastPivot = 1e-11;
constexpr double kPivotShare = 0.5;  // of the largest candidate

}  // namespace

void SparseLu::reset(int size) {
  pivots_.clear();
  upper_.clear();
  lower_.clear();
  lowerRows_.clear();
  changePivots_.clear();
  changes_.clear();
  lowerOf_.assign(size, kFree);
  work_.resize(size);
  isTouched_.resize(size);
}

void SparseLu::touch(int row) {
  if (isTouched_[row] != 0) return;
  isTouched_[row] = 1;
  touched_.push_back(row);
  if (lowerOf_[row] < 0) return;
  pending_.push_back(lowerOf_[row]);
  std::push_heap(pending_.begin(), pending_.end(), std::greater{});
}

// Chooses the first free row whose entry is large enough, because later columns seldom reach it.
int SparseLu::choosePivot() const {
  double largest = 0;
  for (const int row : touched_) {
    if (lowerOf_[row] == kFree) largest = std::max(largest, std::abs(work_[row]));
  }
  if (!(largest > kLeastPivot)) return -1;
  int first = static_cast<int>(work_.size());
  for (const int row : touched_) {
    if (lowerOf_[row] == kFree && std::abs(work_[row]) >= kPivotShare * largest) {
      first = std::min(first, row);
    }
  }
  return first;
}

int SparseLu::addColumn(std::span<const Term> column) {
  for (const auto [row, factor] : column) {
    touch(row);
    work_[row] += factor;
  }
  while (!pending_.empty()) {
    std::pop_heap(pending_.begin(), pending_.end(), std::greater{});
    const int step = pending_.back();
    pending_.pop_back();
    const double multiple = work_[lowerRows_[step]];
    if (multiple == 0) continue;
    for (const auto [row, factor] : lower_[step]) {
      touch(row);
      work_[row] -= factor * multiple;
    }
  }

  const int place = choosePivot();
  if (place >= 0) {
    const double inverse = 1 / work_[place];
    const int before = lower_.terms();
    for (const int row : touched_) {
      if (row == place || std::abs(work_[row]) < kNegligible) continue;
      if (lowerOf_[row] == kFree) {
        lower_.add(row, work_[row] * inverse);
      } else {
        upper_.add(row, work_[row]);
      }
    }
    pivots_.push_back({place, inverse});
    upper_.finish();
    lowerOf_[place] = lower_.terms() > before ? lower_.size() : kNoLower;
    if (lower_.terms() > before) {
      lower_.finish();
      lowerRows_.push_back(place);
    }
  }
  for (const int row : touched_) {
    work_[row] = 0;
    isTouched_[row] = 0;
  }
  touched_.clear();
  return place;
}

void SparseLu::replaceColumn(int place, const std::vector<double>& solution) {
  for (int row = 0; row < std::ssize(solution); ++row) {
    if (row != place && std::abs(solution[row]) > kNegligible) changes_.add(row, solution[row]);
  }
  changes_.finish();
  changePivots_.push_back({place, 1 / solution[place]});
}

bool SparseLu::isStale() const {
  constexpr int kMostChanges = 40;
  const int factors = upper_.terms() + lower_.terms() + upper_.size();
  return changes_.size() >= kMostChanges || changes_.terms() > 2 * factors;
}

void SparseLu::solve(std::vector<double>& b) const {
  for (int i = 0; i < lower_.size(); ++i) {
    if (const double x = b[lowerRows_[i]]; x != 0) lower_.subtractFrom(b, i, x);
  }
  for (int i = upper_.size() - 1; i >= 0; --i) {
    double& x = b[pivots_[i].row];
    if (x != 0) upper_.subtractFrom(b, i, x *= pivots_[i].inverse);
  }
  for (int i = 0; i < changes_.size(); ++i) {
    double& x = b[changePivots_[i].row];
    if (x != 0) changes_.subtractFrom(b, i, x *= changePivots_[i].inverse);
  }
}

void SparseLu::solveTransposed(std::vector<double>& b) const {
  for (int i = changes_.size() - 1; i >= 0; --i) {
    const auto [row, inverse] = changePivots_[i];
    b[row] = (b[row] - changes_.dot(i, b)) * inverse;
  }
  for (int i = 0; i < upper_.size(); ++i) {
    const auto [row, inverse] = pivots_[i];
    b[row] = (b[row] - upper_.dot(i, b)) * inverse;
  }
  for (int i = lower_.size() - 1; i >= 0; --i) b[lowerRows_[i]] -= lower_.dot(i, b);
}

}  // namespace few_ones::prefix
