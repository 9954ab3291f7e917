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

// Up to these sizes most cells bend whatever the weights are.
constexpr int kDenseUpToForOnes = 512;
constexpr int kDenseUpToForAnyLimits = 48;
// With more layers than this, the edges alone of a few thousand symbols would fill the memory.
constexpr int kMaxLayers = 1 << 15;

[[noreturn]] void refuse(int n, int symbolsThatFit) {
  int unit = 1;  // of the second digit
  while (symbolsThatFit >= 100 * unit) unit *= 10;
  const int offer = std::max(symbolsThatFit / unit * unit, kMaxSymbolsForAnyLimits);
  throw InputError(Failure::kTooLarge,
                   "Under these limits, an alphabetic code or the paper's method needs too much "
                   "memory for " +
                       grouped(n) + " symbols. About " + grouped(offer) +
                       " of them would fit in 1 GiB. Use fewer symbols, lift a limit, or build an "
                       "optimal prefix code.");
}

// The tables for `sparseLayers`, or nothing if plain ones for `layers` are to be filled instead.
std::optional<Tables> trySparse(Weights weights, const std::vector<Layer>& layers,
                                const std::vector<Layer>& sparseLayers, const KeepGoing& keepGoing,
                                bool knownToFit, double maxBytes) {
  const int n = static_cast<int>(weights.size());
  const Limits& limits = layers[0].limits;
  const bool onlyOnes = limits.onlyOnes();
  if (limits.onesBound() <= (onlyOnes ? 2 : 1)) return std::nullopt;
  if (n <= (onlyOnes ? kDenseUpToForOnes : kDenseUpToForAnyLimits)) return std::nullopt;

  const bool plainFits = tableBytes(layers, n) <= maxBytes || n <= kMaxSymbolsForAnyLimits;
  GiveUp giveUp = knownToFit ? GiveUp::kWhenFull : GiveUp::kWhenOnCourse;
  if (plainFits && onlyOnes) giveUp = GiveUp::kWhenDense;
  Sparse sparse = fillSparse(weights, sparseLayers, keepGoing, maxBytes, giveUp);
  if (sparse.tables || plainFits) return std::move(sparse.tables);

  int fit = n;
  while (fit > sparse.symbolsThatFit && tableBytes(layers, fit) > maxBytes) fit -= fit / 32 + 1;
  refuse(n, fit);
}

}  // namespace

Filled fill(Weights weights, const Limits& limits, Cost floor, const KeepGoing& keepGoing,
            bool knownToFit, double maxBytes) {
  const int n = static_cast<int>(weights.size());
  std::vector<Layer> layers =
      n <= kMaxSymbolsForAnyLimits ? layersOf(limits, n) : layersOf(limits, n, kMaxLayers);
  if (layers.empty()) refuse(n, 0);

  std::optional<Tables> tables =
      trySparse(weights, layers, layers, keepGoing, knownToFit, maxBytes);
  if (!tables && limits.onlyOnes() && limits.maxOnes > 2) {
    // Bands are quicker than one whole table, and may take as much memory.
    const auto cells = static_cast<std::size_t>(tableBytes(layers, n) / sizeof(Cost));
    tables = fillBands(weights, static_cast<int>(limits.maxOnes), keepGoing,
                       std::max(cells, kMaxBandCells));
  }
  if (!tables) tables = fillTables(weights, layers, floor, keepGoing);
  return {std::move(layers), std::move(*tables)};
}

std::vector<std::optional<Cost>> fillEachBound(Weights weights, int maxOnes, Cost floor,
                                               const KeepGoing& keepGoing) {
  const int n = static_cast<int>(weights.size());
  const std::vector<Layer> layers = layersOf({maxOnes}, n);
  // Plain tables hold every bound's cost. Sparse ones hold only a root's, so each layer gets a
  // twin that is a root: layer `at` moves to 2 × at + 1, and its twin stands before it.
  std::vector<Layer> twins(2 * layers.size());
  for (int at = 0; at < std::ssize(twins); ++at) {
    twins[at] = layers[at / 2];
    if (twins[at].isLeaf()) continue;
    twins[at].zero = at;
    twins[at].one = 2 * twins[at].one + 1;
  }
  std::optional<Tables> tables =
      trySparse(weights, layers, twins, keepGoing, false, kMaxTableBytes);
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
