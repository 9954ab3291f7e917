#include "core/prefix/search.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

#include "core/prefix/bounds.hpp"
#include "core/prefix/capacity.hpp"
#include "core/prefix/mixes.hpp"
#include "core/prefix/relaxation.hpp"
#include "core/prefix/states.hpp"

namespace few_ones::prefix {
namespace {

// Rough prices are quicker to find, and they are usually enough. The first prices are solved to
// within the first share below of an average symbol's cost. Later ones are solved to within the
// second share of the gap between the best code and the bound.
constexpr double kFirstTolerance = 0.003;
constexpr double kLaterTolerance = 0.0003;
// Where many trees tie, no prices can tell them apart. So the wait for new prices grows with the
// search, by this share of its steps.
constexpr double kWaitShare = 0.1;

// What each piece of the search adds to its work. Comparing two states counts as 1.
constexpr double kWorkPerBranch = 500;
constexpr double kWorkPerMix = 150;
constexpr double kWorkPerRow = 50;  // of the relaxation, in one Newton step

// The ways to continue from a state in which from `low` to `high` nodes split.
struct Branch {
  Cost bound;
  int splitsLeft;  // after the most promising of these choices
  int state;
  int low;
  int high;
  int version;  // the version of the bounds that `bound` comes from

  // This is a total order, so that ties break in the same way everywhere. Among equal bounds, the
  // tree that is nearest to being finished goes first.
  bool operator<(const Branch& other) const {
    return std::tie(other.bound, other.splitsLeft, state, low) <
           std::tie(bound, splitsLeft, other.state, other.low);
  }
};

class Search {
 public:
  Search(const Problem& problem, Weights mergeCost, const KeepGoing& keepGoing,
         const SearchOptions& options)
      : problem_(problem),
        keepGoing_(keepGoing),
        options_(options),
        capacity_(problem),
        states_(problem),
        bounds_(problem, states_, mergeCost) {}

  SearchResult run() {
    bounds_.addState(0);
    dive(0, {});
    horizon_ = static_cast<int>(best_.splits.size()) * 5 / 4 + 4;
    const double tolerance = kFirstTolerance * static_cast<double>(bestCost_) / problem_.size();
    // Very light symbols never make a relaxation add levels, but under a limit on depth they still
    // need room. So the first relaxation gets more levels.
    if (problem_.limitsDepth() && static_cast<double>(problem_.weights()[0]) < tolerance)
      horizon_ *= 4;
    if (options_.priced) price(0, tolerance);
    expand(0);
    while (!queue_.empty() && std::max(queue_.front().bound, options_.knownBound) < bestCost_) {
      std::pop_heap(queue_.begin(), queue_.end());
      const Branch branch = queue_.back();
      queue_.pop_back();
      if (branch.version != bounds_.version()) {
        enqueue(branch.state, states_.level(branch.state), branch.low, branch.high, branch.bound);
      } else if (!take(branch)) {
        return {best_, std::min(branch.bound, bestCost_), states_.size()};
      } else if (options_.priced && patience_ < 0) {
        priceAbove(branch);
      }
    }
    return {best_, bestCost_, states_.size()};
  }

 private:
  bool hasResources() {
    constexpr int kTriesPerCheck = 64;
    work_ += kWorkPerMix;
    if (tries_++ % kTriesPerCheck != 0) return true;
    const std::size_t bytes = states_.bytes() + bounds_.bytes() + queue_.size() * sizeof(Branch);
    return keepGoing_(0) && bytes <= options_.maxBytes &&
           work_ + static_cast<double>(states_.comparisons()) <= options_.maxWork;
  }

  void expand(int state) {
    const Level level = states_.level(state);
    if (level.splitsLeft == 0) return dive(state, {});
    enqueue(state, level, capacity_.fewestSplits(level), mostSplits(level), 0);
  }

  void enqueue(int state, const Level& level, int low, int high, Cost known) {
    if (low > high) return;
    work_ += kWorkPerBranch;
    const auto [splits, bound] = bounds_.bestChoice(state, level, low, high);
    if (std::max(known, bound) >= bestCost_) return;
    queue_.push_back(
        {std::max(known, bound), level.splitsLeft - splits, state, low, high, bounds_.version()});
    std::push_heap(queue_.begin(), queue_.end());
  }

  // Follows the most promising choice of a branch and queues the others. Returns false if it had to
  // stop.
  bool take(const Branch& branch) {
    const Level level = states_.level(branch.state);
    const int splits = level.splitsLeft - branch.splitsLeft;
    enqueue(branch.state, level, branch.low, splits - 1, branch.bound);
    enqueue(branch.state, level, splits + 1, branch.high, branch.bound);
    --patience_;

    const Cost paid = states_.paid(branch.state) + problem_.payment(level, splits);
    const Prices& prices = bounds_.pricesAt(branch.state);
    Level next{level.depth + 1, branch.splitsLeft, {}};
    bool going = true;
    const auto tryMix = [&](std::span<const int> mix) {
      going = going && hasResources();
      problem_.openChildren(mix, next);
      if (going) follow(branch, mix, next, paid, prices);
      return going && branch.bound < bestCost_;
    };
    if (problem_.fewerOnesIsBetter()) {
      tryMix(fewestOnesFirst(level.open, splits));
      ++steps_;
      return going;
    }
    Mixes mixes(level.open, splits, needs(next, paid, prices));
    mixes.forEach(tryMix, [&](std::span<const int> most) {
      going = going && hasResources();
      problem_.openChildren(most, next);
      return !going || states_.isDominated(next, paid);
    });
    work_ += kWorkPerBranch;
    // Every mix counts as a step, but a finished tree ends the branch at its second mix.
    steps_ += branch.splitsLeft > 0 ? mixes.count() : std::min(mixes.count(), 2.0);
    return going;
  }

  // What a mix must give the level below it, so that follow() does not drop it at once: the room
  // for the remaining splits, and nodes that are worth enough to keep the bound below the best
  // cost.
  [[nodiscard]] std::vector<Mixes::Requirement> needs(Level next, Cost paid,
                                                      const Prices& prices) const {
    next.open.resize(problem_.classes());
    Mixes::Requirement room{std::vector<Wide>(problem_.classes()), next.splitsLeft};
    Mixes::Requirement worth{room.gains,
                             prices.remaining(next) - Prices::fixed(bestCost_ - paid - 1)};
    for (int k = 0; k < problem_.classes(); ++k) {
      for (const int child : {k, problem_.classOfOneChild(k)}) {
        room.gains[k] += capacity_.below(next.depth, child);
        worth.gains[k] += prices.surplus(next.depth, child);
      }
    }
    return {std::move(worth), std::move(room)};
  }

  void follow(const Branch& branch, std::span<const int> mix, const Level& next, Cost paid,
              const Prices& prices) {
    if (capacity_.spare(next) < 0) return;
    if (paid + Prices::roundUp(prices.remaining(next)) >= bestCost_) return;
    const int child = states_.add(branch.state, mix, next, paid);
    if (child < 0) return;
    bounds_.addState(branch.bound);
    expand(child);
  }

  // Finishes the tree of a state, and keeps it if it is the best so far. The tree follows a relaxed
  // solution as closely as it can. Below the end of that solution, it splits as many nodes as it
  // can.
  void dive(int state, std::span<const double> splitsLeft) {
    Level level = states_.level(state);
    Cost cost = states_.paid(state);
    Plan plan = states_.planTo(state);
    for (int i = 0; level.splitsLeft > 0 && cost < bestCost_; ++i) {
      double wanted = level.splitsLeft;
      if (i < std::ssize(splitsLeft) && splitsLeft[i] > 0) wanted -= std::nearbyint(splitsLeft[i]);
      const int splits = static_cast<int>(
          std::clamp<double>(wanted, capacity_.fewestSplits(level), mostSplits(level)));
      const std::vector<int> split = capacity_.roomiestFirst(level, splits);
      cost += problem_.payment(level, splits);
      level = problem_.below(level, split);
      plan.splits.push_back(splits);
      if (!problem_.fewerOnesIsBetter()) plan.byClass.push_back(split);
    }
    if (cost >= bestCost_) return;
    best_ = std::move(plan);
    bestCost_ = cost;
  }

  void priceAbove(const Branch& taken) {
    std::vector<int> waiting(states_.size());
    for (const Branch& branch : queue_) waiting[branch.state] += branch.bound < bestCost_ ? 1 : 0;
    patience_ = kWaitShare * steps_;
    int state = bounds_.tooRoughAt(taken.state, taken.bound, bestCost_);
    if (state < 0) state = bounds_.whereToPrice(taken.state, std::move(waiting));
    if (state >= 0) price(state, kLaterTolerance * static_cast<double>(bestCost_ - taken.bound));
  }

  void price(int state, double tolerance) {
    const Level level = states_.level(state);
    Relaxation relaxed;
    // If there is no room to spare, every node must split. The dive then finds the only tree, and
    // the relaxation has no best prices.
    if (capacity_.spare(level) > 0) {
      relaxed = relax(problem_, level, std::max(4, horizon_ - level.depth),
                      bestCost_ - states_.paid(state), tolerance, keepGoing_);
    }
    horizon_ = std::max(horizon_, level.depth + static_cast<int>(relaxed.theta.size()));
    patience_ += static_cast<double>(relaxed.work) * options_.patience;
    work_ += kWorkPerRow * static_cast<double>(relaxed.work);
    bounds_.addPrices(state, relaxed);
    if (options_.prices != nullptr && !relaxed.theta.empty()) {
      std::vector<double>& list = options_.prices->emplace_back(level.depth + relaxed.theta.size());
      std::copy(relaxed.theta.begin(), relaxed.theta.end(), list.begin() + level.depth);
    }
    dive(state, relaxed.splitsLeft);
  }

  const Problem& problem_;
  const KeepGoing& keepGoing_;
  SearchOptions options_;
  Capacity capacity_;
  States states_;
  Bounds bounds_;
  std::vector<Branch> queue_;  // a heap
  Plan best_;
  Cost bestCost_ = 2 * kMaxCost;
  int horizon_ = 0;      // the level down to which prices are solved
  double patience_ = 0;  // how many branches to take before the next relaxation
  double steps_ = 0;     // the choices that were followed or ruled out
  double work_ = 0;
  std::int64_t tries_ = 0;
};

}  // namespace

SearchResult search(const Problem& problem, Weights mergeCost, const KeepGoing& keepGoing,
                    const SearchOptions& options) {
  return Search(problem, mergeCost, keepGoing, options).run();
}

}  // namespace few_ones::prefix
