// All the layers advance together, one column at a time. First, from the root down, each layer
// tells its children which rows it can still use, as in bands.cpp. Then, from the leaves up, each
// layer works out its own bends from those of its children.

#include "core/alphabetic/sparse.hpp"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <utility>

#include "core/alphabetic/sparse_layer.hpp"

namespace few_ones::alphabetic {
namespace {

// Each symbol in each layer needs a queue and the two edges, which take 20 bytes, and a slope with
// its share of the blocks.
template <class Number>
constexpr double kBytesPerSymbol = 20 + 1.25 * sizeof(Number);
constexpr int kStepsPerReport = 1 << 15;

// A comb's bends have a closed form, and a leaf has none.
bool needsSearch(const Layer& layer) { return !layer.isLeaf() && layer.limits.onesBound() > 1; }

template <class Number>
class Sweep {
 public:
  Sweep(Weights weights, LetterCosts letters, const std::vector<Layer>& layers)
      : weights_(weights), letters_(letters), layers_(layers), states_(layers.size()) {
    tables_.edges.resize(layers.size());
    for (int at = 0; at < std::ssize(layers); ++at) {
      const Layer& layer = layers[at];
      if (!needsSearch(layer)) continue;
      State& state = states_[at];
      states_[layer.one].firstRowOnly = false;
      if (!state.firstRowOnly) states_[layer.zero].firstRowOnly = false;
      state.search.emplace(
          weights, letters,
          typename SparseLayerOf<Number>::Shape{layers[layer.zero].capacity,
                                                layers[layer.one].capacity, state.firstRowOnly});
    }
  }

  // The memory that the bends have taken. Nothing else grows.
  [[nodiscard]] double bytes() const { return static_cast<double>(queues_.bytes() + listBytes_); }
  [[nodiscard]] bool bendsOneCellIn(int cells) const { return cells * bends_ > cells_; }

  // Returns the number of steps that it took. It breaks off once bytes() passes `room`, since one
  // heavy symbol can bend a whole column of every layer.
  std::int64_t fillColumn(int j, double room) {
    findTops(j);
    std::int64_t steps = std::ssize(layers_);
    for (int at = static_cast<int>(layers_.size()) - 1; at >= 0; --at) {
      State& state = states_[at];
      state.bends.clear();
      if (state.top == j) continue;
      listBytes_ -= state.listBytes();
      steps += state.search ? search(at, j) : fillComb(state, j);
      listBytes_ += state.listBytes();
      if (bytes() > room) break;
    }
    return steps;
  }

  Tables finish() {
    for (int at = 0; at < std::ssize(layers_); ++at) {
      const State& state = states_[at];
      if (!state.search) continue;
      Edges& edges = tables_.edges[at];
      edges.lastColumn = state.search->splits();
      if (state.top == 0) edges.cost = state.search->firstCost();
    }
    return std::move(tables_);
  }

 private:
  struct State {
    std::optional<SparseLayerOf<Number>> search;
    BendsOf<Number> bends;     // the bends of the last column
    int top = 0;               // the first row that is needed in that column
    bool firstRowOnly = true;  // true if no path from a root to this layer has a 1

    [[nodiscard]] std::size_t listBytes() const {
      return bends.capacity() * sizeof(BendOf<Number>) + (search ? search->runBytes() : 0);
    }
  };

  void findTops(int j) {
    for (State& state : states_) state.top = state.search && state.firstRowOnly ? 0 : j;
    states_[0].top = 0;
    for (int at = 0; at < std::ssize(layers_); ++at) {
      const Layer& layer = layers_[at];
      State& state = states_[at];
      state.top = std::max(state.top, j + 1 - layer.capacity);
      if (!state.search) continue;
      if (state.firstRowOnly && state.top > 0) state.top = j;
      const int rightTop = state.search->startColumn(j, state.top, queues_);
      states_[layer.zero].top = std::min(states_[layer.zero].top, state.top);
      states_[layer.one].top = std::min(states_[layer.one].top, rightTop);
    }
  }

  int fillComb(State& state, int j) const {
    state.bends.push_back(firstBend<Number>(weights_, letters_, j));
    for (int row = j - 2; row >= state.top; --row) {
      state.bends.push_back({row, Number{letters_.zero} * weights_[row]});
    }
    return j - state.top;
  }

  int search(int at, int j) {
    const Layer& layer = layers_[at];
    State& state = states_[at];
    const int steps = state.search->fillColumn(j, states_[layer.one].bends, state.bends, queues_);
    state.search->takeLeft(j, states_[layer.zero].bends, queues_);
    if (state.top == 0) {
      std::vector<int>& firstRow = tables_.edges[at].firstRow;
      firstRow.resize(weights_.size());
      firstRow[j] = state.search->firstSplit();
    }
    if (!state.firstRowOnly) {
      bends_ += std::ssize(state.bends);
      cells_ += j - state.top;
    }
    return steps;
  }

  Weights weights_;
  LetterCosts letters_;
  const std::vector<Layer>& layers_;
  std::vector<State> states_;
  RowQueuesOf<Number> queues_;
  Tables tables_;
  std::size_t listBytes_ = 0;
  std::int64_t bends_ = 0;
  std::int64_t cells_ = 0;
};

template <class Number>
Sparse sweepColumns(Weights weights, LetterCosts letters, const std::vector<Layer>& layers,
                    const KeepGoing& keepGoing, double maxBytes, GiveUp giveUp) {
  const int n = static_cast<int>(weights.size());
  const double bytesPerSymbol =
      kBytesPerSymbol<Number> *
      static_cast<double>(std::count_if(layers.begin(), layers.end(), needsSearch));
  const double room = maxBytes - bytesPerSymbol * n;  // for the bends
  // Fewer symbols would need room for their bends too, so promise them only half of the memory.
  if (room < 0) return {std::nullopt, static_cast<int>(maxBytes / 2 / bytesPerSymbol)};

  if (!keepGoing(0)) return {Tables{{}, 0, false}};
  Sweep<Number> sweep(weights, letters, layers);
  std::int64_t steps = 0;
  for (int j = 1; j < n; ++j) {
    if (steps >= kStepsPerReport) {
      if (!keepGoing(1.0 * j / n)) return {Tables{{}, 0, false}};
      steps = 0;
    }
    steps += sweep.fillColumn(j, room);

    const double bytes = sweep.bytes();
    double needed = bytes;
    if (giveUp != GiveUp::kWhenFull && 8 * bytes > room) {
      // Bends grow like j on rough weights, and about like j√j on smooth ones.
      needed *= 1.0 * n / j;
      if (sweep.bendsOneCellIn(16)) needed *= std::sqrt(1.0 * n / j);
    }
    // The number of symbols that is offered instead must fit even if the bends grow like j².
    if (needed > room) return {std::nullopt, static_cast<int>(0.9 * j * std::sqrt(room / bytes))};
    const bool early = 8 * j > n && 2 * j < n;
    if (giveUp == GiveUp::kWhenDense && early && sweep.bendsOneCellIn(2)) return {};
  }
  return {sweep.finish()};
}

}  // namespace

Sparse fillSparse(Weights weights, const std::vector<Layer>& layers, const KeepGoing& keepGoing,
                  double maxBytes, GiveUp giveUp, LetterCosts letters) {
  assert(needsSearch(layers[0]));
  auto* sweep = needsWideNumbers(weights, letters) ? sweepColumns<Wide> : sweepColumns<Cost>;
  return sweep(weights, letters, layers, keepGoing, maxBytes, giveUp);
}

}  // namespace few_ones::alphabetic
