#include "core/lengths/greedy.hpp"

#include <algorithm>
#include <cassert>
#include <vector>

#include "core/sorted.hpp"

namespace few_ones::lengths {
namespace {

// The nodes of one level that lie below no codeword. A node and its 0-child share one record.
class FreeNodes {
 public:
  FreeNodes(int maxOnes, int wanted) : byOnes_(maxOnes + 1), wanted_(wanted) {
    nodes_.push_back({0, 0});
    byOnes_[0].push_back(0);
  }

  // Once there is a record for each codeword, 0s alone lead to all of them.
  void descendTo(int depth) {
    for (; depth_ < depth && std::ssize(nodes_) < wanted_; ++depth_) {
      for (int ones = static_cast<int>(byOnes_.size()) - 1; ones > 0; --ones) {
        for (const int parent : byOnes_[ones - 1]) {
          byOnes_[ones].push_back(static_cast<int>(nodes_.size()));
          nodes_.push_back({parent, depth_});
        }
      }
    }
  }

  // Takes a node with the most ones, if any is left, for a codeword of this length.
  bool take(int length) {
    const auto most = std::find_if(byOnes_.rbegin(), byOnes_.rend(),
                                   [](const std::vector<int>& nodes) { return !nodes.empty(); });
    if (most == byOnes_.rend()) return false;
    nodes_[most->back()].length = length;
    most->pop_back();
    return true;
  }

  // Of two records with one parent, the later has its 1 further down, and so lies to the left.
  [[nodiscard]] std::vector<int> leftToRight() const {
    const int count = static_cast<int>(nodes_.size());
    std::vector<int> ends(count, 1);  // at first, how many records each one's subtree has
    for (int node = count - 1; node > 0; --node) ends[nodes_[node].parent] += ends[node];
    std::vector<int> order(count);
    for (int node = 1; node < count; ++node) {
      ends[nodes_[node].parent] -= ends[node];
      const int place = ends[nodes_[node].parent];
      order[place] = node;
      ends[node] += place;
    }
    return order;
  }

  [[nodiscard]] int lengthOf(int node) const { return nodes_[node].length; }

  void writeOnes(int node, char* word) const {
    for (; node > 0; node = nodes_[node].parent) word[nodes_[node].lastOne] = '1';
  }

 private:
  struct Node {
    int parent;
    int lastOne;     // its place in the word
    int length = 0;  // of the codeword that took it
  };

  std::vector<Node> nodes_;
  std::vector<std::vector<int>> byOnes_;
  int wanted_;
  int depth_ = 0;
};

// No tree with n leaves needs more than ⌊log₂ n⌋ ones.
int alwaysEnough(std::span<const int> lengths) {
  int ones = 0;
  while (lengths.size() >> (ones + 1) != 0) ++ones;
  return ones;
}

Sorted shortestFirst(std::span<const int> lengths) {
  assert(!lengths.empty() && *std::min_element(lengths.begin(), lengths.end()) >= 1);
  return lightestFirst(std::vector<Cost>(lengths.begin(), lengths.end()));
}

std::optional<Shortfall> run(std::span<const Cost> ascending, FreeNodes& free) {
  for (auto group = ascending.begin(); group != ascending.end();) {
    const auto length = static_cast<int>(*group);
    const auto count = static_cast<int>(std::upper_bound(group, ascending.end(), length) - group);
    free.descendTo(length);
    for (int placed = 0; placed < count; ++placed) {
      if (!free.take(length)) return Shortfall{length, count, placed};
    }
    group += count;
  }
  return std::nullopt;
}

}  // namespace

Placement place(std::span<const int> lengths, std::int64_t maxOnes) {
  const auto ones = static_cast<int>(std::min<std::int64_t>(maxOnes, alwaysEnough(lengths)));
  const int n = static_cast<int>(lengths.size());
  const auto [ascending, symbols] = shortestFirst(lengths);
  FreeNodes free(ones, n);
  Placement result{blankWords(lengths), run(ascending, free)};

  // Among the symbols of one length, the first stands last in `symbols`.
  std::vector<int> next(ascending.back() + 1);
  for (int i = 0; i < n; ++i) next[ascending[i]] = i;
  Codewords& words = result.words;
  for (const int node : free.leftToRight()) {
    if (free.lengthOf(node) == 0) continue;
    const int symbol = symbols[next[free.lengthOf(node)]];
    --next[free.lengthOf(node)];
    free.writeOnes(node, &words.bits[words.starts[symbol]]);
    words.order.push_back(symbol);
  }
  return result;
}

// Every allowed node of the level is taken. So the only gaps in the tree are 1-children of nodes
// that have spent their ones, and 0s lead from there down to the level.
std::string forbiddenNode(const Placement& placement) {
  if (!placement.shortfall) return {};
  std::string next;  // the subtree to the right of the latest word
  for (const int symbol : placement.words.order) {
    const std::string_view word = placement.words[symbol];
    if (!word.starts_with(next)) break;
    const std::size_t turn = word.rfind('0');
    if (turn == std::string_view::npos) return {};
    next = word.substr(0, turn + 1);
    next.back() = '1';
  }
  next.resize(placement.shortfall->length, '0');
  return next;
}

std::optional<int> leastOnes(std::span<const int> lengths) {
  const std::vector<Cost> ascending = shortestFirst(lengths).weights;
  for (int ones = 0; ones <= alwaysEnough(lengths); ++ones) {
    FreeNodes free(ones, static_cast<int>(lengths.size()));
    if (!run(ascending, free)) return ones;
  }
  return std::nullopt;
}

}  // namespace few_ones::lengths
