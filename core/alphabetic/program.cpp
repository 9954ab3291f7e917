#include "core/alphabetic/program.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "core/alphabetic/column.hpp"
#include "core/alphabetic/range_sums.hpp"
#include "core/alphabetic/top_row.hpp"

namespace few_ones::alphabetic {
namespace {

// A table keeps the entry of the symbols i..j at [columnStart(j) + i].
std::size_t columnStart(int j) { return static_cast<std::size_t>(j) * (j + 1) / 2; }

// For each layer, finds the last layer to be filled that reads its table.
std::vector<int> lastUsers(const std::vector<Layer>& layers) {
  std::vector<int> users(layers.size());
  for (int at = static_cast<int>(layers.size()) - 1; at >= 0; --at) {
    if (layers[at].isLeaf()) continue;
    users[layers[at].zero] = at;
    users[layers[at].one] = at;
  }
  return users;
}

// Whether a layer can do without a table.
bool hasShortcut(const std::vector<Layer>& layers, int at) {
  const Layer& layer = layers[at];
  const bool firstRowIsEnough = at == 0 && layer.limits.onlyOnes() && layer.one != at;
  return layer.isLeaf() || layer.isComb() || firstRowIsEnough;
}

// To fill a column, a layer needs only the same column of its right child's table. It can therefore
// overwrite that table, if no other layer still needs it.
bool mayOverwrite(const Layer& layer, int at, const std::vector<int>& lastUser) {
  return lastUser[layer.one] == at && layer.one != layer.zero && layer.one != at;
}

template <class Number>
class Program {
 public:
  Program(Weights weights, LetterCosts letters, const std::vector<Layer>& layers,
          const KeepGoing& keepGoing, std::vector<FilledCell>* trace)
      : sums_(weights, letters),
        n_(sums_.size()),
        layers_(layers),
        keepGoing_(keepGoing),
        trace_(trace),
        tables_(layers.size()),
        lastUser_(lastUsers(layers)) {
    for (int at = 0; at < std::ssize(layers); ++at) {
      if (needsTable(at)) cellsInAll_ += cellsUpTo(layers[at], n_);
    }
  }

  Tables run(Cost floor) {
    Tables result{std::vector<Edges>(layers_.size()), static_cast<int>(layers_.size())};
    while (result.root > 0) {
      --result.root;
      const int at = result.root;
      Edges& edges = result.edges[at];
      if (needsTable(at)) {
        result.finished = fill(at, edges);
      } else if (layers_[at].isComb()) {
        if (layers_[at].capacity == n_) edges.cost = sums_.costOfAll(sums_.comb(0, n_ - 1));
      } else if (!layers_[at].isLeaf()) {
        result.finished = fillTopRow(edges);
      }
      if (!result.finished || edges.cost == floor) break;
    }
    return result;
  }

 private:
  using Table = std::vector<Number>;

  [[nodiscard]] bool needsTable(int at) const {
    return trace_ != nullptr ? !layers_[at].isLeaf() : !hasShortcut(layers_, at);
  }

  static double cellsUpTo(const Layer& layer, int column) {
    const double band = std::min(layer.capacity, column);
    return band * (column - band / 2);
  }

  // This and fill() return false if they are told to stop.
  bool fillTopRow(Edges& edges) const {
    const Table& table = tables_[layers_[0].one];
    const auto comb = [&](int k, int j) { return sums_.comb(k, j); };
    const auto stored = [&](int k, int j) { return table[columnStart(j) + k]; };
    // After a whole table, one more row takes too little time to be worth interrupting.
    auto row = table.empty() ? topRowOf(sums_, comb, keepGoing_) : topRowOf(sums_, stored);
    if (!row) return false;
    edges.cost = sums_.costOfAll(row->entries.back());
    edges.firstRow = std::move(row->splits);
    return true;
  }

  [[nodiscard]] Table newTable() const {
    Table table(columnStart(n_));
    for (int j = 0; j < n_; ++j) table[columnStart(j) + j] = sums_.leaf(j);
    return table;
  }

  bool fill(int at, Edges& edges) {
    if (!keepGoing_(cellsDone_ / cellsInAll_)) return false;
    const Layer& layer = layers_[at];
    const bool inPlace = mayOverwrite(layer, at, lastUser_) && needsTable(layer.one);
    tables_[at] = inPlace ? std::move(tables_[layer.one]) : newTable();
    const int rightTable = inPlace ? at : layer.one;

    edges.firstRow.resize(n_);
    std::vector<Number> copy(n_);
    std::vector<int> splits(n_);
    for (int j = 1; j < n_; ++j) {
      if (j % 64 == 0 && !keepGoing_((cellsDone_ + cellsUpTo(layer, j)) / cellsInAll_))
        return false;
      const Number* right = copy.data();
      if (!needsTable(layer.one)) {
        for (int k = j; k > 0 && k > j - layers_[layer.one].capacity; --k)
          copy[k] = sums_.comb(k, j);
      } else if (inPlace) {
        std::copy_n(&tables_[at][columnStart(j)], j + 1, copy.begin());
      } else {
        right = &tables_[rightTable][columnStart(j)];
      }
      fillFrom(at, j, right, splits);
      edges.firstRow[j] = splits[0];
    }
    edges.lastColumn = std::move(splits);
    if (layer.capacity == n_) edges.cost = sums_.costOfAll(tables_[at][columnStart(n_ - 1)]);

    cellsDone_ += cellsUpTo(layer, n_);
    for (const int child : {layer.zero, layer.one}) {
      if (child != at && lastUser_[child] == at) tables_[child] = Table();
    }
    return true;
  }

  void fillFrom(int at, int j, const Number* right, std::vector<int>& splits) {
    const Layer& layer = layers_[at];
    const ColumnOf<Number> column{j, std::max(0, j + 1 - layer.capacity),
                                  layers_[layer.zero].capacity, layers_[layer.one].capacity, right};
    const auto store = [&, entries = &tables_[at][columnStart(j)], trace = trace_](
                           int i, int first, int last, Number entry) {
      entries[i] = entry;
      if (trace != nullptr)
        trace->push_back({at, i, j, first, last, splits[i], static_cast<Cost>(entry)});
    };
    if (needsTable(layer.zero)) {
      const Number* table = tables_[layer.zero].data();
      const auto left = [table](int i, int last) { return table[columnStart(last) + i]; };
      fillColumn(sums_, column, splits.data(), left, store);
    } else {
      const auto left = [&](int i, int last) { return sums_.comb(i, last); };
      fillColumn(sums_, column, splits.data(), left, store);
    }
  }

  RangeSumsOf<Number> sums_;
  int n_;
  const std::vector<Layer>& layers_;
  const KeepGoing& keepGoing_;
  std::vector<FilledCell>* trace_;
  std::vector<Table> tables_;
  std::vector<int> lastUser_;
  double cellsDone_ = 0;
  double cellsInAll_ = 0;
};

}  // namespace

bool needsWideNumbers(Weights weights, LetterCosts letters) {
  const Wide bitsOfComb =
      Wide{std::accumulate(weights.begin(), weights.end(), Cost{0})} * std::ssize(weights);
  return bitsOfComb * std::max(letters.zero, letters.one) > kMaxCost;
}

Tables fillTables(Weights weights, const std::vector<Layer>& layers, Cost floor,
                  const KeepGoing& keepGoing, LetterCosts letters) {
  return needsWideNumbers(weights, letters)
             ? Program<Wide>(weights, letters, layers, keepGoing, nullptr).run(floor)
             : Program<Cost>(weights, letters, layers, keepGoing, nullptr).run(floor);
}

double tableBytes(const std::vector<Layer>& layers, int n, bool wide) {
  const std::vector<int> lastUser = lastUsers(layers);
  int alive = 0;
  int most = 0;
  for (int at = static_cast<int>(layers.size()) - 1; at >= 0; --at) {
    if (hasShortcut(layers, at)) continue;
    const Layer& layer = layers[at];
    const auto endsHere = [&](int child) {
      return child != at && lastUser[child] == at && !hasShortcut(layers, child);
    };
    const bool inPlace = mayOverwrite(layer, at, lastUser) && endsHere(layer.one);
    most = std::max(most, inPlace ? alive : alive + 1);
    ++alive;
    if (endsHere(layer.one)) --alive;
    if (endsHere(layer.zero) && layer.zero != layer.one) --alive;
  }
  const double edges = 2.0 * n * sizeof(int) * static_cast<double>(layers.size());
  return most * (n + 1.0) * n / 2 * (wide ? sizeof(Wide) : sizeof(Cost)) + edges;
}

std::vector<FilledCell> traceTables(Weights weights, const std::vector<Layer>& layers) {
  std::vector<FilledCell> cells;
  const KeepGoing always = neverStop;
  Program<Cost>(weights, {}, layers, always, &cells).run(-1);
  return cells;
}

}  // namespace few_ones::alphabetic
