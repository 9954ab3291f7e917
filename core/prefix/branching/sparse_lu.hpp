#pragma once

// A left-looking sparse LU factorization, as in Gilbert and Peierls (1988), with the product form
// of the inverse for later changes. It holds the basis of the simplex method.

#include <span>
#include <vector>

namespace few_ones::prefix {

struct Term {
  int index;
  double factor;
};

// A list of sparse vectors in one array.
class SparseVectors {
 public:
  void clear() {
    terms_.clear();
    starts_.resize(1);
  }
  // Adds a term to the vector that the next finish() ends.
  void add(int index, double factor) { terms_.push_back({index, factor}); }
  void finish() { starts_.push_back(terms()); }

  [[nodiscard]] int size() const { return static_cast<int>(starts_.size()) - 1; }
  [[nodiscard]] int terms() const { return static_cast<int>(terms_.size()); }
  [[nodiscard]] std::span<const Term> operator[](int i) const {
    return {terms_.data() + starts_[i], terms_.data() + starts_[i + 1]};
  }
  [[nodiscard]] double dot(int i, const std::vector<double>& dense) const {
    double sum = 0;
    for (const auto [index, factor] : (*this)[i]) sum += factor * dense[index];
    return sum;
  }
  void subtractFrom(std::vector<double>& dense, int i, double multiple) const {
    for (const auto [index, factor] : (*this)[i]) dense[index] -= factor * multiple;
  }

 private:
  std::vector<Term> terms_;
  std::vector<int> starts_{0};
};

// A square matrix M, factored so that systems with it and with its transpose are quick to solve.
// Each column is known by the row that it was pivoted on.
class SparseLu {
 public:
  // Starts a matrix that has no columns yet.
  void reset(int size);
  // Adds a column and returns its place. Returns −1 instead if it depends on the earlier columns.
  // The factors stay sparse if the columns come in the order of their last rows.
  int addColumn(std::span<const Term> column);
  // Replaces the column in this place by the column a, given the solution of Mx = a.
  void replaceColumn(int place, const std::vector<double>& solution);
  // Whether the replacements have made solving so slow that a new factorization would pay.
  [[nodiscard]] bool isStale() const;

  // Replace b by the x with Mx = b, or with Mᵀx = b. Both take O(terms of the factors).
  void solve(std::vector<double>& b) const;
  void solveTransposed(std::vector<double>& b) const;

 private:
  struct Pivot {
    int row;
    double inverse;
  };

  void touch(int row);
  [[nodiscard]] int choosePivot() const;

  std::vector<Pivot> pivots_;  // one for each column, in the order of elimination
  SparseVectors upper_;        // one for each pivot
  SparseVectors lower_;        // only the columns of L that are not empty
  std::vector<int> lowerRows_;
  std::vector<Pivot> changePivots_;
  SparseVectors changes_;

  std::vector<int> lowerOf_;  // for each row: its column of L, kNoLower, or kFree
  std::vector<double> work_;
  std::vector<int> touched_;
  std::vector<char> isTouched_;
  std::vector<int> pending_;  // a heap of the columns of L that still apply to work_
};

}  // namespace few_ones::prefix
