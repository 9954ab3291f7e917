// A row's best split only moves right as j grows. So once the root splits 0..j at k, it never
// again asks the layer below for a row before k. That layer's first row says the same to the next,
// and so on down: each layer needs only a band along the diagonal, narrower than the one above.

#include "core/alphabetic/bands.hpp"

#include <cassert>
#include <utility>
#include <vector>

#include "core/alphabetic/column.hpp"

namespace few_ones::alphabetic {
namespace {

class Band {
 public:
  explicit Band(int n) : columns_(n), ends_(n), splits_(n) { addColumn(0); }

  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] const std::vector<int>& splits() const { return splits_; }

  // The first row that the layer below has to fill in column j, before this one has filled it.
  [[nodiscard]] int nextTop(int top, int j) const { return top + 1 >= j ? j : splits_[top]; }

  // Replaces the costs of right subtrees that end at j by this layer's, from row `top` on.
  void fill(const RangeSums& sums, int j, int top, std::vector<Cost>& right) {
    for (; oldest_ + 1 < nextTop(top, j); ++oldest_) {
      cells_ -= columns_[oldest_].size();
      columns_[oldest_] = std::vector<Cost>();
    }
    Cost* end = addColumn(j, top);
    const Cost* const* ends = ends_.data();
    fillColumn(
        sums, {j, top, j, j, right.data()}, splits_.data(),
        [ends](int i, int last) { return ends[last][i - last]; },
        [end, j](int i, int /*first*/, int /*last*/, Cost cost) { end[i - j] = cost; });
    std::copy(columns_[j].begin(), columns_[j].end(), right.begin() + top);
  }

 private:
  Cost* addColumn(int j, int top = 0) {
    columns_[j].resize(j + 1 - top);
    cells_ += columns_[j].size();
    ends_[j] = &columns_[j].back();
    return ends_[j];
  }

  std::vector<std::vector<Cost>> columns_;  // those before `oldest_` are no longer needed
  std::vector<Cost*> ends_;                 // each column's cell on the diagonal
  std::vector<int> splits_;
  std::size_t cells_ = 0;
  int oldest_ = 0;
};

}  // namespace

std::optional<Tables> fillBands(Weights weights, int maxOnes, const KeepGoing& keepGoing,
                                std::size_t maxCells) {
  assert(maxOnes >= 3);
  const RangeSums sums(weights);
  const int n = sums.size();
  // Between the root's layer and the comb, from the top down.
  std::vector<Band> bands;
  for (int ones = maxOnes - 1; ones > 1; --ones) bands.emplace_back(n);
  const int count = maxOnes - 2;
  std::vector<int> tops(count + 1);
  std::vector<Cost> right(n);
  std::vector<Cost> rootCosts(n);
  std::vector<int> rootSplits(n, 1);

  for (int j = 1; j < n; ++j) {
    if (j % 64 == 1 && !keepGoing(1.0 * j * j / n / n)) return Tables{{}, 0, false};
    tops[0] = rootSplits[j - 1];
    for (int b = 0; b < count; ++b) tops[b + 1] = bands[b].nextTop(tops[b], j);

    for (int k = tops[count]; k <= j; ++k) right[k] = sums.comb(k, j);
    std::size_t cells = 0;
    for (int b = count - 1; b >= 0; --b) {
      bands[b].fill(sums, j, tops[b], right);
      cells += bands[b].cells();
    }
    // Bands that are wide grow like j², which shows early enough to waste little time.
    const double growth = 3 * j < n ? 1 : 1.0 * n * n / j / j;
    if (static_cast<double>(cells) * growth > static_cast<double>(maxCells)) return std::nullopt;

    Cost least = 2 * kMaxCost;
    for (int k = tops[0]; k <= j; ++k) {
      if (rootCosts[k - 1] + right[k] > least) continue;
      least = rootCosts[k - 1] + right[k];
      rootSplits[j] = k;
    }
    rootCosts[j] = sums.weight(0, j) + least;
  }

  Tables tables{std::vector<Edges>(maxOnes + 1)};
  tables.edges[0] = {std::move(rootSplits), {}, rootCosts.back()};
  for (int b = 0; b < count; ++b) tables.edges[b + 1].lastColumn = bands[b].splits();
  return tables;
}

}  // namespace few_ones::alphabetic
