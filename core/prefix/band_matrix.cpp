#include "core/prefix/band_matrix.hpp"

namespace few_ones::prefix {

void BandMatrix::solve(std::span<double> b) {
  // Cancellation can leave a pivot with no correct digit. This margin on the diagonal is larger
  // than the rounding errors.
  constexpr double kMargin = 1e-14;
  for (int i = 0; i < size_; ++i) row(i)[0] *= 1 + kMargin;

  for (int i = 0; i < size_; ++i) {
    double* pivotRow = row(i);
    const double inverse = pivotRow[0] > 0 ? 1 / pivotRow[0] : 0;
    const int reach = std::min(width_, size_ - 1 - i);
    for (int j = 1; j <= reach; ++j) {
      const double factor = pivotRow[j] * inverse;
      double* target = row(i + j);
      for (int k = j; k <= reach; ++k) target[k - j] -= factor * pivotRow[k];
      b[i + j] -= factor * b[i];
      pivotRow[j] = factor;
    }
    b[i] *= inverse;
  }
  for (int i = size_ - 1; i >= 0; --i) {
    const int reach = std::min(width_, size_ - 1 - i);
    for (int j = 1; j <= reach; ++j) b[i] -= row(i)[j] * b[i + j];
  }
}

}  // namespace few_ones::prefix
