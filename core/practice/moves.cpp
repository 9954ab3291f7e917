#include "core/practice/moves.hpp"

#include <algorithm>
#include <cassert>
#include <string_view>
#include <utility>
#include <vector>

#include "core/practice/exercise.hpp"
#include "core/practice/nodes.hpp"
#include "core/review.hpp"
#include "core/scaling.hpp"
#include "core/word_list.hpp"

namespace few_ones::practice {
namespace {

// Returns how many forbidden codewords lose a 1 if the branches of the node at `path` are swapped,
// or nothing if that swap would harm a codeword.
std::optional<int> helpedByFlip(const Codewords& words, std::span<const std::int64_t> ones,
                                std::string_view path, const Limits& limits) {
  int helped = 0;
  for (int symbol = 0; symbol < std::ssize(ones); ++symbol) {
    const std::string_view word = words[symbol];
    if (!word.starts_with(path)) continue;
    const bool losesOne = word[path.size()] == '1';
    const bool wasAllowed = limits.allows(std::ssize(word), ones[symbol]);
    const bool isAllowed = limits.allows(std::ssize(word), ones[symbol] + (losesOne ? -1 : 1));
    if (!isAllowed && (wasAllowed || !losesOne)) return std::nullopt;
    if (losesOne && !wasAllowed) ++helped;
  }
  return helped;
}

// Of the harmless flips that take a 1 out of the symbol's codeword, finds the one that helps the
// most codewords. A tie goes to the deepest flip, which changes the fewest codewords.
Move flipFor(const Codewords& words, int symbol, const Limits& limits) {
  std::vector<std::int64_t> ones(words.order.size());
  for (int each = 0; each < std::ssize(ones); ++each) ones[each] = onesIn(words[each]);
  const std::string_view word = words[symbol];
  Move best;
  int mostHelped = 0;
  for (int depth = 0; depth < std::ssize(word); ++depth) {
    if (word[depth] != '1') continue;
    const std::optional<int> helped = helpedByFlip(words, ones, word.substr(0, depth), limits);
    if (!helped || *helped < mostHelped) continue;
    mostHelped = *helped;
    best = {MoveKind::kFlip, std::string(word.substr(0, depth)), {}};
  }
  return best;
}

// A move that is easier to follow is preferred, however little it saves.
enum class Ease { kNoMove, kOfSubtrees, kOfTwoLeaves, kLift };

struct Candidate {
  MoveKind kind = MoveKind::kNone;
  Ease ease = Ease::kNoMove;
  Wide saving = 0;  // in the scaled weights
  const Node* first = nullptr;
  const Node* second = nullptr;
};

// Looks through the moves of each kind for the best one that lowers the cost.
class MoveSearch {
 public:
  MoveSearch(const Codewords& words, const Request& request)
      : limits_(request.limits),
        scaled_(scale(request.weights, 1)),
        nodes_(nodesOf(words, scaled_.values, limits_)) {
    for (const Node& node : nodes_) cost_ += node.depth > 0 ? node.weight : 0;
    considerLifts();
    if (request.kind == Kind::kAlphabetic) {
      considerRotations();
    } else if (nodes_.size() < 2 * request.weights.size() + kMaxExerciseLength) {
      // Chains of lone children above weights of 0 can make the nodes too many to try in pairs.
      considerExchanges();
    }
  }

  // The result points into this search.
  [[nodiscard]] const Candidate& best() const { return best_; }

 private:
  void consider(const Candidate& move) {
    if (move.saving <= 0 || scaled_.ties(cost_, cost_ - move.saving)) return;
    if (std::pair(move.ease, move.saving) > std::pair(best_.ease, best_.saving)) best_ = move;
  }

  void considerLifts() {
    for (const Node& node : nodes_) {
      if (node.isLeaf() || node.isFork()) continue;
      // The codeword of a lone symbol cannot be shorter than one bit.
      if (node.depth == 0 && node.height == 1) continue;
      consider({MoveKind::kLift, Ease::kLift, node.weight, &node, &node});
    }
  }

  void considerExchanges() {
    for (const Node& low : nodes_) {
      for (const Node& high : nodes_) {
        if (high.depth >= low.depth) break;
        if (!low.fitsAt(high.depth, high.ones, limits_)) continue;
        if (!high.fitsAt(low.depth, low.ones, limits_)) continue;
        // An ancestor is never lighter than its descendant, so that pair saves nothing.
        const Wide saving = Wide{low.weight - high.weight} * (low.depth - high.depth);
        const Ease ease = low.isLeaf() && high.isLeaf() ? Ease::kOfTwoLeaves : Ease::kOfSubtrees;
        consider({MoveKind::kExchange, ease, saving, &low, &high});
      }
    }
  }

  // A rotation turns ((outer, inner), uncle) into (outer, (inner, uncle)), or is the mirror image.
  void considerRotations() {
    for (const Node& top : nodes_) {
      if (!top.isFork()) continue;
      for (int side = 0; side < 2; ++side) {
        const Node& parent = nodes_[top.children[side]];
        if (!parent.isFork()) continue;
        const Node& outer = nodes_[parent.children[side]];
        const Node& inner = nodes_[parent.children[1 - side]];
        const Node& uncle = nodes_[top.children[1 - side]];
        // Only the uncle's path gains a bit, which repeats its last bit.
        if (!uncle.fitsAt(uncle.depth + 1, uncle.ones + 1 - side, limits_)) continue;
        consider(
            {MoveKind::kRotate, Ease::kOfSubtrees, outer.weight - uncle.weight, &inner, &uncle});
      }
    }
  }

  Limits limits_;
  Scaled scaled_;
  std::vector<Node> nodes_;
  Wide cost_ = 0;
  Candidate best_;
};

// Says where a move takes each subtree, as pairs of its old path and its new path.
std::vector<std::pair<std::string, std::string>> routesOf(const Move& move) {
  const std::string& first = move.first;
  const std::string& second = move.second;
  switch (move.kind) {
    case MoveKind::kFlip:
      return {{first + '0', first + '1'}, {first + '1', first + '0'}};
    case MoveKind::kLift:
      return {{first + '0', first}, {first + '1', first}};
    case MoveKind::kExchange:
      return {{first, second}, {second, first}};
    case MoveKind::kRotate: {
      const std::string parent = first.substr(0, first.size() - 1);
      return {{parent + parent.back(), parent},
              {first, second + parent.back()},
              {second, second + second.back()}};
    }
    case MoveKind::kNone:
      break;
  }
  return {};
}

Codewords wordsAfter(const Move& move, const Codewords& words) {
  const auto routes = routesOf(move);
  Codewords moved{{}, {0}, {}};
  for (int symbol = 0; symbol < std::ssize(words.order); ++symbol) {
    std::string_view rest = words[symbol];
    for (const auto& [from, to] : routes) {
      if (!rest.starts_with(from)) continue;
      moved.bits += to;
      rest.remove_prefix(from.size());
      break;
    }
    moved.bits += rest;
    moved.starts.push_back(moved.bits.size());
  }
  return sorted(std::move(moved));
}

bool isOfTaskSize(const Codewords& words) {
  const std::vector<int> lengths = lengthsOf(words);
  const auto isShort = [](int length) { return length <= kMaxExerciseLength; };
  return lengths.size() <= kMaxExerciseSymbols &&
         std::all_of(lengths.begin(), lengths.end(), isShort);
}

}  // namespace

std::optional<Suggestion> suggest(const Codewords& words, const Request& request) {
  if (!isOfTaskSize(words)) return std::nullopt;
  const std::vector<WordFault> faults = faultsOf(words, request.kind, request.limits);
  Suggestion suggestion;
  if (faults.empty()) {
    // A shorter code can have a higher outcome cost.
    if (request.objective.minimize == Minimize::kOutcomeCost) return std::nullopt;
    suggestion.move = moveToSaveBits(words, request);
  } else if (faults[0].rule == WordFault::kTooManyOnes && request.kind == Kind::kPrefix) {
    suggestion.move = flipFor(words, faults[0].symbol, request.limits);
    suggestion.helped = faults[0].symbol;
  }
  if (suggestion.move.kind == MoveKind::kNone) return std::nullopt;
  suggestion.words = wordsAfter(suggestion.move, words);
  return suggestion;
}

Move flipToSaveOnes(const Codewords& words, std::int64_t maxOnes) {
  assert(faultsOf(words, Kind::kPrefix, {}).empty());
  const std::vector<WordFault> faults = faultsOf(words, Kind::kPrefix, {maxOnes});
  return faults.empty() ? Move{} : flipFor(words, faults[0].symbol, {maxOnes});
}

Move moveToSaveBits(const Codewords& words, const Request& request) {
  assert(faultsOf(words, request.kind, request.limits).empty());
  const MoveSearch search(words, request);
  const Candidate& best = search.best();
  if (best.first == nullptr) return {};
  Move move{best.kind, pathTo(*best.first, words), pathTo(*best.second, words)};
  move.saving = costDifference(request.weights, words, wordsAfter(move, words));
  return move;
}

}  // namespace few_ones::practice
