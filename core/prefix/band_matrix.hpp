#pragma once

// The LDLᵀ factorization of a band matrix, as in Golub and Van Loan, "Matrix Computations", section
// 4.3. The interior-point method uses it for its Newton steps.

#include <algorithm>
#include <span>
#include <vector>

namespace few_ones::prefix {

// A symmetric positive definite matrix whose entries are 0 more than `width` places from the
// diagonal.
class BandMatrix {
 public:
  BandMatrix(int size, int width)
      : size_(size), width_(width), cells_(static_cast<std::size_t>(size) * (width + 1)) {}

  void clear() { std::fill(cells_.begin(), cells_.end(), 0); }

  // The one cell that stands for both (i, j) and (j, i).
  double& at(int i, int j) { return row(std::min(i, j))[std::abs(i - j)]; }

  // Replaces b by the x with Ax = b, and the matrix by its factors LDLᵀ. O(size × width²).
  void solve(std::span<double> b);

 private:
  double* row(int i) { return &cells_[static_cast<std::size_t>(i) * (width_ + 1)]; }

  int size_;
  int width_;
  std::vector<double> cells_;
};

}  // namespace few_ones::prefix
