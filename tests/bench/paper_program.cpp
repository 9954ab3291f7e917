// The baseline for alphabetic codes: Algorithm 1 of arXiv 2501.11129 with the speed-up of its
// Theorem 1. It keeps the paper's tables C and R and its order, by diagonals. Where the listing
// and the recurrence differ, it follows the recurrence.
//
// Reads D and whole weights. For each bound up to D, prints the cost and the milliseconds of
// processor time so far. It builds no tree, so it keeps only two layers.

#include <algorithm>
#include <cstdint>
#include <ctime>
#include <iostream>
#include <iterator>
#include <numeric>
#include <utility>
#include <vector>

namespace {

using Cost = std::int64_t;
constexpr Cost kInfinity = Cost{1} << 61;

// C(·, ·, w) and R(·, ·, w) for one w.
struct Layer {
  explicit Layer(int size) : n(size), costs(n * n, kInfinity), splits(n * n) {
    for (int i = 0; i < size; ++i) cost(i, i) = 0;
  }
  Cost& cost(int i, int j) { return costs[i * n + j]; }
  int& split(int i, int j) { return splits[i * n + j]; }

  std::size_t n;
  std::vector<Cost> costs;
  std::vector<int> splits;
};

void fill(Layer& layer, Layer& below, const std::vector<Cost>& sums) {
  const int n = static_cast<int>(layer.n);
  for (int s = 1; s < n; ++s) {
    for (int i = 0, j = s; j < n; ++i, ++j) {
      const int first = s == 1 ? j : layer.split(i, j - 1);
      const int last = s == 1 ? j : layer.split(i + 1, j);
      Cost least = kInfinity;
      int best = last;
      for (int k = first; k <= last; ++k) {
        const Cost cost = layer.cost(i, k - 1) + below.cost(k, j);
        if (cost <= least) {
          least = cost;
          best = k;
        }
      }
      layer.cost(i, j) = sums[j + 1] - sums[i] + least;
      layer.split(i, j) = best;
    }
  }
}

}  // namespace

int main() {
  int maxOnes = 0;
  std::cin >> maxOnes;
  std::vector<Cost> sums{0};
  std::partial_sum(std::istream_iterator<Cost>(std::cin), {}, std::back_inserter(sums));
  const int n = static_cast<int>(sums.size()) - 1;

  const std::clock_t start = std::clock();
  Layer below(n);
  for (int w = 1; w <= maxOnes; ++w) {
    Layer layer(n);
    fill(layer, below, sums);
    const double ms = 1000 * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    std::cout << layer.cost(0, n - 1) << ' ' << ms << '\n';
    below = std::move(layer);
  }
}
