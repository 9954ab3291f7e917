// The search starts from the two ends of the frontier. For two neighbouring corners, it solves with
// the letter costs at which they tie. A code that costs less than both is a new corner between
// them. If there is none, the edge between them is proven. See docs/algorithms.md, "The frontier".

#include "core/frontier.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/error.hpp"
#include "core/feasibility.hpp"
#include "core/figures.hpp"
#include "core/minimize.hpp"
#include "core/progress.hpp"

namespace few_ones {
namespace {

// The work that each edge gets at first, counted in calls of keepGoing.
constexpr std::int64_t kCallsInFirstPass = 256;

// A price for a one, in bits: `bits` ÷ `ones`. It is infinite if `ones` is 0.
struct OnePrice {
  Cost bits;
  Cost ones;

  // Minimizing cost + price × ones is the same as minimizing the cost with these letter costs.
  [[nodiscard]] LetterCosts letterCosts() const { return {ones, ones + bits}; }
};

// The fraction with the smallest terms that lies strictly between two others. Requires low < high.
OnePrice simplestBetween(OnePrice low, OnePrice high) {
  const Cost whole = low.bits / low.ones;
  if (Wide{whole + 1} * high.ones < high.bits) return {whole + 1, 1};
  // Both have the same whole part, so compare the reciprocals of what is left.
  const OnePrice rest = simplestBetween({high.ones, high.bits - whole * high.ones},
                                        {low.ones, low.bits - whole * low.ones});
  return {whole * rest.bits + rest.ones, rest.bits};
}

struct HullPoint {
  Totals totals;
  Corner corner;
  Codewords words;
  // The cost of the next point when the edge to it was tried. A new neighbour makes a new edge.
  Wide triedUpTo = -1;
  bool proven = false;  // whether that edge was proven
};

// The price of a one at which two points tie. Requires that `right` has more bits and fewer ones.
OnePrice tiePrice(const HullPoint& left, const HullPoint& right) {
  return {static_cast<Cost>(right.totals.cost - left.totals.cost),
          static_cast<Cost>(left.totals.ones - right.totals.ones)};
}

bool liesBelowEdge(const HullPoint& left, const HullPoint& middle, const HullPoint& right) {
  const LetterCosts letters = tiePrice(left, right).letterCosts();
  return middle.totals.costWith(letters) < left.totals.costWith(letters);
}

class FrontierSearch {
 public:
  FrontierSearch(const Request& request, const KeepGoing& keepGoing, const OnCorners& onCorners)
      : request_(request),
        n_(static_cast<int>(request.weights.size())),
        limits_(request.limits.simplified(n_)),
        onCorners_(onCorners),
        phases_(keepGoing),
        keepGoing_(phases_.next(1)),
        // The letter costs are sums of two totals, so they need room for a depth of 2n.
        scaled_(scaleForObjective(request.weights, request.kind, {Minimize::kLengthThenOnes},
                                  2 * n_, phases_.next(0))),
        totalWeight_(std::accumulate(scaled_.values.begin(), scaled_.values.end(), Cost{0})) {}

  std::vector<Corner> run() {
    firstProven_ = addEnd({Minimize::kLengthThenOnes});
    if (keepGoing_(0)) {
      // At this price, saving the least possible weight of ones is worth any number of bits.
      lastProven_ = addEnd({Minimize::kOutcomeCost, 1, totalWeight_ * n_});
    }
    // The prefix search can be slow at a few prices. A first pass gives each edge only a little
    // work, so that such an edge does not keep the rest of the frontier from being found.
    if (request_.kind == Kind::kPrefix) tryEdges(kCallsInFirstPass);
    tryEdges(kNoLimit);
    std::vector<Corner> list = corners();
    for (int at = 0; at < std::ssize(list); ++at) list[at].codewords = std::move(hull_[at].words);
    return list;
  }

 private:
  [[nodiscard]] int edges() const { return static_cast<int>(hull_.size()) - 1; }
  [[nodiscard]] bool isTried(int edge) const {
    return hull_[edge].triedUpTo == hull_[edge + 1].totals.cost;
  }
  [[nodiscard]] bool isProven(int edge) const { return isTried(edge) && hull_[edge].proven; }
  [[nodiscard]] OnePrice priceOf(int edge) const { return tiePrice(hull_[edge], hull_[edge + 1]); }

  // The untried edge that spans the most ones, or −1. Taking it first shows the shape early.
  [[nodiscard]] int widestOpenEdge() const {
    int widest = -1;
    for (int edge = 0; edge < edges(); ++edge) {
      if (!isTried(edge) && (widest < 0 || priceOf(edge).ones > priceOf(widest).ones))
        widest = edge;
    }
    return widest;
  }

  // The share of the range of ones whose edges are proven. Requires an edge.
  [[nodiscard]] double progress() const {
    Cost proven = 0;
    for (int edge = 0; edge < edges(); ++edge) proven += isProven(edge) ? priceOf(edge).ones : 0;
    return static_cast<double>(proven) /
           static_cast<double>(hull_.front().totals.ones - hull_.back().totals.ones);
  }

  // Tries every edge that is not proven, and every new edge that this leads to.
  void tryEdges(std::int64_t maxCalls) {
    for (HullPoint& point : hull_) {
      if (!point.proven) point.triedUpTo = -1;
    }
    for (int at = widestOpenEdge(); at >= 0 && keepGoing_(progress()); at = widestOpenEdge()) {
      tryEdge(at, maxCalls);
    }
  }

  void tryEdge(int edge, std::int64_t maxCalls) {
    const LetterCosts letters = priceOf(edge).letterCosts();
    const Minimum found = search({Minimize::kOutcomeCost, letters.zero, letters.one}, maxCalls);
    HullPoint& left = hull_[edge];
    const Wide onEdge = left.totals.costWith(letters);
    if (totalsOf(found.tree, scaled_.values).costWith(letters) < onEdge) return add(found.tree);
    left.triedUpTo = hull_[edge + 1].totals.cost;
    left.proven = found.lowerBound >= onEdge;
  }

  // Solves for an objective, and stops the solver once it has called keepGoing `maxCalls` times.
  [[nodiscard]] Minimum search(const Objective& objective, std::int64_t maxCalls = kNoLimit) {
    const KeepGoing keepGoing = [&](double /*done*/) { return keepGoing_(0) && --maxCalls > 0; };
    return minimizeTree(scaled_.values, request_.kind, limits_, objective, keepGoing);
  }

  // Adds the best code for an end of the frontier, and returns whether it is proven.
  bool addEnd(const Objective& objective) {
    const Minimum found = search(objective);
    add(found.tree);
    return found.optimal;
  }

  // Adds a tree's point, and drops every point that is then no corner.
  void add(const Tree& tree) {
    HullPoint added = pointOf(tree);
    const auto before = [](const HullPoint& a, const HullPoint& b) {
      return std::tie(a.totals.cost, a.totals.ones) < std::tie(b.totals.cost, b.totals.ones);
    };
    const auto place = std::upper_bound(hull_.begin(), hull_.end(), added, before);
    hull_.insert(place, std::move(added));

    std::int64_t bits = 0;
    for (HullPoint& point : std::exchange(hull_, {})) {
      if (!hull_.empty() && point.totals.ones >= hull_.back().totals.ones) continue;
      while (edges() > 0 && !liesBelowEdge(hull_[edges() - 1], hull_.back(), point))
        hull_.pop_back();
      bits += std::ssize(point.words.bits);
      hull_.push_back(std::move(point));
    }
    requireWritable(bits);
    if (onCorners_ && 8 * hull_.size() >= 9 * reported_) {
      reported_ = hull_.size();
      onCorners_(corners());
    }
  }

  [[nodiscard]] HullPoint pointOf(const Tree& tree) const {
    const Totals totals = totalsOf(tree, scaled_.values);
    const bool rounded = scaled_.rounded;
    const auto average = [&](Wide sum) {
      return static_cast<double>(sum) / static_cast<double>(totalWeight_);
    };
    const Corner corner{.cost = finiteCost(rounded ? weightedSum(request_.weights, lengthsOf(tree))
                                                   : scaled_.unscale(totals.cost)),
                        .ones = rounded ? weightedSum(request_.weights, onesOf(tree))
                                        : scaled_.unscale(totals.ones),
                        .averageLength = average(totals.cost),
                        .averageOnes = average(totals.ones),
                        .rounded = rounded};
    return {totals, corner, request_.detail == Detail::kCosts ? Codewords{} : codewordsOf(tree)};
  }

  [[nodiscard]] std::vector<Corner> corners() const {
    std::vector<Corner> list;
    for (int at = 0; at <= edges(); ++at) {
      const bool first = at == 0;
      const bool last = at == edges();
      Corner& corner = list.emplace_back(hull_[at].corner);
      corner.optimal =
          (first ? firstProven_ : isProven(at - 1)) && (last ? lastProven_ : isProven(at));
      const LetterCosts letters = simplestBetween(first ? OnePrice{0, 1} : priceOf(at - 1),
                                                  last ? OnePrice{1, 0} : priceOf(at))
                                      .letterCosts();
      if (letters.one <= kMaxLetterCost) corner.letterCosts = letters;
    }
    return list;
  }

  const Request& request_;
  int n_;
  Limits limits_;
  const OnCorners& onCorners_;
  Phases phases_;
  KeepGoing keepGoing_;
  Scaled scaled_;
  Cost totalWeight_;
  std::vector<HullPoint> hull_;  // the cost rises and the ones fall from each point to the next
  bool firstProven_ = false;
  bool lastProven_ = false;
  std::size_t reported_ = 0;  // the size of the last list that was passed to onCorners_
};

}  // namespace

std::vector<Corner> frontier(const Request& request, const KeepGoing& keepGoing,
                             const OnCorners& onCorners) {
  Request shortest = request;
  shortest.objective = {Minimize::kLengthThenOnes};
  validateWeights(request.weights);
  validateMethod(shortest);
  requireRoom(request.limits, static_cast<int>(request.weights.size()));
  if (request.weights.size() > 1) return FrontierSearch(request, keepGoing, onCorners).run();

  Code lone = buildCode(shortest);
  if (request.detail == Detail::kCosts) lone.codewords = {};
  return {{lone.cost, lone.ones, 1, lone.ones / lone.cost, true, false, LetterCosts{1, 2},
           std::move(lone.codewords)}};
}

}  // namespace few_ones
