#include "core/steps/prefix_story.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/error.hpp"
#include "core/prefix/grow.hpp"
#include "core/prefix/huffman.hpp"
#include "core/prefix/solve.hpp"
#include "core/scaling.hpp"
#include "core/sorted.hpp"
#include "core/steps.hpp"
#include "core/steps/checks.hpp"
#include "core/steps/choices.hpp"

namespace few_ones {
namespace {

int onesIn(const std::string& word) {
  return static_cast<int>(std::count(word.begin(), word.end(), '1'));
}

class Storyteller {
 public:
  Storyteller(const Request& request, int n, const KeepGoing& keepGoing)
      : n_(n),
        keepGoing_(keepGoing),
        given_(request.limits),
        limits_(given_.simplified(n)),
        mirrored_(limits_.zeroCost > limits_.oneCost && limits_.maxOnes == kNoLimit),
        scaled_(scale(request.weights, shallowestTree(limits_, n).height)),
        sorted_(lightestFirst(scaled_.values)),
        problem_(sorted_.weights, mirrored_ ? mirrorOf(limits_).simplified(n) : limits_),
        huffman_(prefix::huffman(sorted_.weights)) {}

  PrefixStory tell() {
    const auto [solution, found] = prefix::solveTraced(scaled_.values, limits_, keepGoing_);
    requireFinished(problem_.cost(found.plan) == solution.lowerBound);
    story_.tree = nodesOf(solution.tree);
    story_.cost = finiteCost(scaled_.unscale(solution.lowerBound));
    story_.unlimitedCost = scaled_.unscale(solution.unlimitedCost);
    story_.extra = difference(solution.lowerBound, solution.unlimitedCost);
    story_.route = routeOf(found);
    addMerges();
    if (story_.route != PrefixStory::Route::kHuffman) {
      addAttempt();
      addChoices(found.plan.splits, solution.lowerBound);
    }
    return std::move(story_);
  }

 private:
  static Limits mirrorOf(Limits limits) {
    std::swap(limits.zeroCost, limits.oneCost);
    return limits;
  }

  // Subtracts in integers, because two costs that differ can round to the same double.
  [[nodiscard]] double difference(Cost higher, Cost lower) const {
    return scaled_.ties(higher, lower) ? 0 : scaled_.unscale(higher - lower);
  }

  [[nodiscard]] PrefixStory::Route routeOf(const prefix::SearchResult& found) const {
    using Route = PrefixStory::Route;
    if (found.states > 0) return Route::kSearch;
    if (found.plan.splits == huffman_.plan.splits) return Route::kHuffman;
    return sorted_.weights.front() == sorted_.weights.back() ? Route::kEqualWeights : Route::kComb;
  }

  [[nodiscard]] PrefixStory::Nodes nodesOf(const Tree& tree) const {
    PrefixStory::Nodes nodes{{"", -1, false}};
    std::vector<int> sources{0};
    for (int at = 0; at < std::ssize(nodes); ++at) {
      const std::string word = nodes[at].word;
      nodes[at].barred = !given_.canSplit(std::ssize(word), onesIn(word));
      if (Tree::isLeaf(sources[at])) continue;
      for (int bit = 0; bit < 2; ++bit) {
        const int child = tree.children[sources[at]][bit];
        const int symbol = Tree::isLeaf(child) ? Tree::symbolOf(child) : -1;
        sources.push_back(child);
        nodes.push_back({word + (bit == 0 ? '0' : '1'), symbol, false});
      }
    }
    return nodes;
  }

  // The tree of a plan, for as many of the heaviest symbols as it has leaves.
  [[nodiscard]] PrefixStory::Nodes grown(const prefix::Plan& plan, int leaves) const {
    Tree tree = prefix::grow(plan, problem_.limits(), std::span(sorted_.symbols).last(leaves));
    if (mirrored_) {
      for (auto& [zero, one] : tree.children) std::swap(zero, one);
    }
    return nodesOf(tree);
  }

  // huffman() keeps only the sums, so this replays its order: the lightest tree goes first, and a
  // leaf goes before a merged tree of the same weight.
  void addMerges() {
    const auto sum = [&](int merge) {
      return huffman_.mergeCost[merge + 1] - huffman_.mergeCost[merge];
    };
    int leaves = 0;
    int merged = 0;
    const auto lightest = [&] {
      const bool isLeaf = leaves < n_ && sorted_.weights[leaves] <= sum(merged);
      return isLeaf ? sorted_.symbols[leaves++] : n_ + merged++;
    };
    for (int merge = 0; merge < n_ - 1; ++merge) {
      const int lighter = lightest();
      const int heavier = lightest();
      story_.merges.push_back({lighter, heavier, scaled_.unscale(sum(merge))});
    }
    std::vector<int> depths(2 * n_ - 1);
    for (int merge = n_ - 2; merge >= 0; --merge) {
      depths[story_.merges[merge].lighter] = depths[n_ + merge] + 1;
      depths[story_.merges[merge].heavier] = depths[n_ + merge] + 1;
    }
    story_.lengths.assign(depths.begin(), depths.begin() + n_);
  }

  void addAttempt() {
    prefix::Plan placed;
    int leaves = 1;
    const std::span<const int> wanted = huffman_.plan.splits;
    while (prefix::canGrow(problem_, wanted.first(placed.splits.size() + 1))) {
      placed.splits.push_back(wanted[placed.splits.size()]);
      leaves += placed.splits.back();
    }
    story_.attempt = grown(placed, leaves);
    for (PrefixStory::Node& node : story_.attempt) {
      if (node.word.size() == placed.splits.size()) node.symbol = -1;
    }
    story_.wanted = wanted[placed.splits.size()];
    story_.conclusive = problem_.fewerOnesIsBetter();
  }

  // The solver's own choices. Where the nodes with the fewest ones are not always the ones to
  // split, the plan also says which nodes split.
  [[nodiscard]] prefix::Plan planTaken(const std::vector<int>& splits) const {
    prefix::Plan plan{splits, {}};
    if (problem_.fewerOnesIsBetter()) return plan;
    plan.byClass.assign(splits.size(), std::vector<int>(problem_.classes()));
    for (const PrefixStory::Node& node : story_.tree) {
      if (node.symbol < 0) ++plan.byClass[node.word.size()][onesIn(node.word)];
    }
    return plan;
  }

  void addChoices(const std::vector<int>& splits, Cost optimum) {
    const prefix::Plan taken = planTaken(splits);
    for (const auto& [depth, count, plan] :
         prefix::choicesAlong(problem_, huffman_.mergeCost, taken, keepGoing_)) {
      story_.choices.push_back({depth, count, HUGE_VAL, {}, HUGE_VAL});
      if (plan.splits.empty()) continue;
      const Cost total = problem_.cost(plan);
      story_.choices.back().total = finiteCost(scaled_.unscale(total));
      story_.choices.back().extra = difference(total, optimum);
      story_.choices.back().tree = grown(plan, n_);
    }
  }

  int n_;
  const KeepGoing& keepGoing_;
  Limits given_;
  Limits limits_;
  // If a 0 costs more than a 1 and the ones are not limited, problem_ has 0 and 1 swapped.
  bool mirrored_;
  Scaled scaled_;
  Sorted sorted_;
  prefix::Problem problem_;
  prefix::Huffman huffman_;
  PrefixStory story_;
};

}  // namespace

PrefixStory prefixStory(const Request& request, const KeepGoing& keepGoing) {
  PrefixStory story =
      Storyteller(request, steppableSize(request, kMaxSymbolsForLevels), keepGoing).tell();
  if (request.limits.onlyOnes()) {
    const Code shortcut =
        buildCode({request.weights, Kind::kPrefix, Method::kPaper, request.limits, Detail::kCosts});
    if (!shortcut.optimal) story.shortcutCost = shortcut.cost;
  }
  return story;
}

}  // namespace few_ones
