// The best split of a row only moves right as j grows. Once the root splits 0..j at k, it therefore
// never again needs a row before k from the layer below. The first row of that layer limits the
// next layer in the same way. So each layer needs only a band along the diagonal, and each band is
// narrower than the one above it.

#include "core/alphabetic/bands.hpp"

#include <cassert>
#include <utility>
#include <vector>

#include "core/alphabetic/column.hpp"

namespace few_ones::alphabetic {
namespace {

template <class Number>
class Band {
 public:
  explicit Band(const RangeSumsOf<Number>& sums)
      : columns_(sums.size()), ends_(sums.size()), splits_(sums.size()) {
    addColumn(sums, 0, 0);
  }

  [[nodiscard]] std::size_t cells() const { return cells_; }
  [[nodiscard]] const std::vector<int>& splits() const { return splits_; }

  // The first row that the layer below must fill in column j. Call it before fill() for column j.
  [[nodiscard]] int nextTop(int top, int j) const { return top + 1 >= j ? j : splits_[top]; }

  // Fills column j from row `top` on. On entry `right` holds column j of the layer below, and on
  // return it holds column j of this layer.
  void fill(const RangeSumsOf<Number>& sums, int j, int top, std::vector<Number>& right) {
    for (; oldest_ + 1 < nextTop(top, j); ++oldest_) {
      cells_ -= columns_[oldest_].size();
      columns_[oldest_] = std::vector<Number>();
    }
    Number* end = addColumn(sums, j, top);
    const Number* const* ends = ends_.data();
    fillColumn(
        sums, {j, top, j, j, right.data()}, splits_.data(),
        [ends](int i, int last) { return ends[last][i - last]; },
        [end, j](int i, int /*first*/, int /*last*/, Number entry) { end[i - j] = entry; });
    std::copy(columns_[j].begin(), columns_[j].end(), right.begin() + top);
  }

 private:
  Number* addColumn(const RangeSumsOf<Number>& sums, int j, int top) {
    columns_[j].resize(j + 1 - top);
    columns_[j].back() = sums.leaf(j);
    cells_ += columns_[j].size();
    ends_[j] = &columns_[j].back();
    return ends_[j];
  }

  std::vector<std::vector<Number>> columns_;  // those before `oldest_` are no longer needed
  std::vector<Number*> ends_;                 // each column's cell on the diagonal
  std::vector<int> splits_;
  std::size_t cells_ = 0;
  int oldest_ = 0;
};

template <class Number>
std::optional<Tables> sweepBands(const RangeSumsOf<Number>& sums, int maxOnes,
                                 const KeepGoing& keepGoing, std::size_t maxCells) {
  const int n = sums.size();
  // There is a band for each layer between the root's layer and the comb, from the top down.
  std::vector<Band<Number>> bands;
  for (int ones = maxOnes - 1; ones > 1; --ones) bands.emplace_back(sums);
  const int count = maxOnes - 2;
  std::vector<int> tops(count + 1);
  std::vector<Number> right(n);
  std::vector<Number> rootEntries(n, sums.leaf(0));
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
    // Wide bands grow like j². That is clear after a third of the columns, so little time is lost.
    const double growth = 3 * j < n ? 1 : 1.0 * n * n / j / j;
    if (static_cast<double>(cells) * growth > static_cast<double>(maxCells)) return std::nullopt;

    Number least = rootEntries[tops[0] - 1] + right[tops[0]];
    for (int k = tops[0]; k <= j; ++k) {
      if (rootEntries[k - 1] + right[k] > least) continue;
      least = rootEntries[k - 1] + right[k];
      rootSplits[j] = k;
    }
    rootEntries[j] = sums.join(0, j) + least;
  }

  Tables tables{std::vector<Edges>(maxOnes + 1)};
  tables.edges[0] = {std::move(rootSplits), {}, sums.costOfAll(rootEntries.back())};
  for (int b = 0; b < count; ++b) tables.edges[b + 1].lastColumn = bands[b].splits();
  return tables;
}

}  // namespace

std::optional<Tables> fillBands(Weights weights, int maxOnes, const KeepGoing& keepGoing,
                                std::size_t maxCells, LetterCosts letters) {
  assert(maxOnes >= 3);
  return needsWideNumbers(weights, letters)
             ? sweepBands(RangeSumsOf<Wide>(weights, letters), maxOnes, keepGoing, maxCells)
             : sweepBands(RangeSumsOf<Cost>(weights, letters), maxOnes, keepGoing, maxCells);
}

}  // namespace few_ones::alphabetic
