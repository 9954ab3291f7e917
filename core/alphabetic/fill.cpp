#include "core/alphabetic/fill.hpp"

#include <algorithm>
#include <cmath>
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
// More layers than this leave no memory for over kMaxSymbolsForAnyLimits symbols.
constexpr int kMaxLayers = 1 << 15;

[[noreturn]] void refuse(int n, double symbolsThatFit) {
  // Stay on the safe side of an estimate, and show only two digits of it.
  int fit = static_cast<int>(0.9 * symbolsThatFit);
  int unit = 1;
  while (fit >= 100 * unit) unit *= 10;
  fit = std::max(fit - fit % unit, kMaxSymbolsForAnyLimits);
  throw InputError(Failure::kTooLarge,
                   "Under these limits, keeping " + grouped(n) +
                       " symbols in order would take too much memory. About " + grouped(fit) +
                       " of them would fit in 1 GiB. Use fewer symbols, lift a limit, or build an "
                       "optimal prefix code.");
}

// The sparse tables, or nothing if plain ones of `plainBytes` are to be filled in their place.
std::optional<Tables> trySparse(Weights weights, const std::vector<Layer>& layers,
                                const KeepGoing& keepGoing, double plainBytes, bool knownToFit,
                                double maxBytes) {
  const int n = static_cast<int>(weights.size());
  const Limits& limits = layers[0].limits;
  const bool onlyOnes = limits.onlyOnes();
  if (limits.onesBound() <= (onlyOnes ? 2 : 1)) return std::nullopt;
  if (n <= (onlyOnes ? kDenseUpToForOnes : kDenseUpToForAnyLimits)) return std::nullopt;

  const bool plainFits = plainBytes <= maxBytes || n <= kMaxSymbolsForAnyLimits;
  GiveUp giveUp = knownToFit ? GiveUp::kWhenFull : GiveUp::kWhenOnCourse;
  if (plainFits && onlyOnes) giveUp = GiveUp::kWhenDense;
  Sparse sparse = fillSparse(weights, layers, keepGoing, maxBytes, giveUp);
  if (sparse.tables || plainFits) return std::move(sparse.tables);
  refuse(n, std::max<double>(sparse.symbolsThatFit, n * std::sqrt(maxBytes / plainBytes)));
}

}  // namespace

Filled fill(Weights weights, const Limits& limits, Cost floor, const KeepGoing& keepGoing,
            bool knownToFit, double maxBytes) {
  const int n = static_cast<int>(weights.size());
  std::vector<Layer> layers =
      n <= kMaxSymbolsForAnyLimits ? layersOf(limits, n) : layersOf(limits, n, kMaxLayers);
  if (layers.empty()) refuse(n, 0);

  const double plainBytes = tableBytes(layers, n);
  std::optional<Tables> tables =
      trySparse(weights, layers, keepGoing, plainBytes, knownToFit, maxBytes);
  if (!tables && limits.onlyOnes() && limits.maxOnes > 2) {
    // Bands are quicker than one whole table, and may take as much memory.
    const auto cells = static_cast<std::size_t>(plainBytes / sizeof(Cost));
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
  // Plain tables hold every bound's cost. Bands do not, so give each layer a twin that is a root.
  std::vector<Layer> twins(2 * layers.size());
  for (int at = 0; at < std::ssize(twins); ++at) {
    twins[at] = layers[at / 2];
    if (twins[at].isLeaf()) continue;
    twins[at].zero = at;
    twins[at].one = 2 * twins[at].one + 1;
  }
  std::optional<Tables> tables =
      trySparse(weights, twins, keepGoing, tableBytes(layers, n), false, kMaxTableBytes);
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
