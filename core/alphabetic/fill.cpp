#include "core/alphabetic/fill.hpp"

#include <algorithm>
#include <utility>

#include "core/alphabetic/bands.hpp"
#include "core/alphabetic/range_sums.hpp"
#include "core/alphabetic/solve.hpp"
#include "core/alphabetic/sparse.hpp"
#include "core/error.hpp"

namespace few_ones::alphabetic {
namespace {

// Up to these numbers of symbols most cells bend whatever the weights are, so plain tables win.
constexpr int kDenseUpToForOnes = 512;
constexpr int kDenseUpToForAnyLimits = 48;
// With more layers than this, the edges alone of a few thousand symbols would fill the memory.
constexpr int kMaxLayers = 1 << 15;
// Every band takes memory for each symbol before any cell is filled, so there must not be too many.
constexpr int kMaxBands = 256;

// The number of symbols whose plain tables fit under any limits.
int symbolsThatAlwaysFit(bool wide) { return kMaxSymbolsForAnyLimits / (wide ? 2 : 1); }

[[noreturn]] void refuse(int n, int symbolsThatFit, bool wide) {
  int unit = 1;  // the offer is rounded down to two significant digits
  while (symbolsThatFit >= 100 * unit) unit *= 10;
  const int offer = std::max(symbolsThatFit / unit * unit, symbolsThatAlwaysFit(wide));
  throw InputError(
      Failure::kTooLarge,
      "Under these limits, an alphabetic code or the paper's shortcut needs too much "
      "memory for " +
          grouped(n) + " symbols. About " + grouped(offer) +
          " of them would fit in 1 GiB. Use fewer symbols, change the limits, or build an "
          "optimal prefix code.");
}

// Returns the sparse tables for `sparseLayers`, or nothing if plain tables for `layers` should be
// filled instead.
std::optional<Tables> trySparse(Weights weights, const std::vector<Layer>& layers,
                                const std::vector<Layer>& sparseLayers, const KeepGoing& keepGoing,
                                bool knownToFit, double maxBytes, LetterCosts letters) {
  const int n = static_cast<int>(weights.size());
  const bool wide = needsWideNumbers(weights, letters);
  const Limits& limits = layers[0].limits;
  const bool onlyOnes = limits.onlyOnes();
  if (limits.onesBound() <= (onlyOnes ? 2 : 1)) return std::nullopt;
  if (n <= (onlyOnes ? kDenseUpToForOnes : kDenseUpToForAnyLimits)) return std::nullopt;

  const bool plainFits = tableBytes(layers, n, wide) <= maxBytes || n <= symbolsThatAlwaysFit(wide);
  GiveUp giveUp = knownToFit ? GiveUp::kWhenFull : GiveUp::kWhenOnCourse;
  if (plainFits && onlyOnes) giveUp = GiveUp::kWhenDense;
  Sparse sparse = fillSparse(weights, sparseLayers, keepGoing, maxBytes, giveUp, letters);
  if (sparse.tables || plainFits) return std::move(sparse.tables);

  int fit = n;
  while (fit > sparse.symbolsThatFit && tableBytes(layers, fit, wide) > maxBytes)
    fit -= fit / 32 + 1;
  refuse(n, fit, wide);
}

}  // namespace

Filled fill(Weights weights, const Limits& limits, Cost floor, const KeepGoing& keepGoing,
            bool knownToFit, double maxBytes, LetterCosts letters) {
  const int n = static_cast<int>(weights.size());
  const bool wide = needsWideNumbers(weights, letters);
  std::vector<Layer> layers =
      n <= kMaxSymbolsForAnyLimits ? layersOf(limits, n) : layersOf(limits, n, kMaxLayers);
  if (layers.empty()) refuse(n, 0, wide);

  std::optional<Tables> tables =
      trySparse(weights, layers, layers, keepGoing, knownToFit, maxBytes, letters);
  if (!tables && limits.onlyOnes() && limits.maxOnes > 2 && limits.maxOnes <= kMaxBands) {
    // Bands are quicker than one whole table, and may take as much memory.
    const auto cells = static_cast<std::size_t>(tableBytes(layers, n) / sizeof(Cost));
    tables = fillBands(weights, static_cast<int>(limits.maxOnes), keepGoing,
                       std::max(cells, kMaxBandCells), letters);
  }
  if (!tables) tables = fillTables(weights, layers, floor, keepGoing, letters);
  return {std::move(layers), std::move(*tables)};
}

std::vector<std::optional<Cost>> fillEachBound(Weights weights, int maxOnes, Cost floor,
                                               const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  const std::vector<Layer> layers = layersOf({maxOnes}, n);
  // Plain tables hold the cost for every D. Sparse tables hold only the cost of a root, so each
  // layer gets a twin that is a root. Layer `at` moves to 2 × at + 1, and its twin comes before it.
  std::vector<Layer> twins(2 * layers.size());
  for (int at = 0; at < std::ssize(twins); ++at) {
    twins[at] = layers[at / 2];
    if (twins[at].isLeaf()) continue;
    twins[at].zero = at;
    twins[at].one = 2 * twins[at].one + 1;
  }
  std::optional<Tables> tables =
      trySparse(weights, layers, twins, keepGoing, false, kMaxTableBytes, {});
  const int stride = tables ? 2 : 1;
  if (!tables) tables = fillTables(weights, layers, floor, keepGoing);

  std::vector<std::optional<Cost>> costs(maxOnes);
  costs[0] = RangeSums(weights).comb(0, n - 1);
  for (int ones = 2; ones <= maxOnes && !tables->edges.empty(); ++ones) {
    const int at = stride * (maxOnes - ones);
    costs[ones - 1] = tables->edges[at].cost;
  }
  return costs;
}

}  // namespace few_ones::alphabetic
