#include "core/prefix/branching/branching.hpp"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

#include "core/prefix/branching/first_basis.hpp"
#include "core/prefix/branching/relaxed_tree.hpp"

namespace few_ones::prefix {
namespace {

// About how much memory the program and the simplex method need for each class.
constexpr std::size_t kBytesPerClass = 3000;

// A range for one count, on top of the restrictions of the parent.
struct Restriction {
  int parent;  // or −1
  int count;
  int low;
  int high;
};

// The trees that keep a restriction and all those above it.
struct Subproblem {
  Wide bound;
  int restriction;
  Simplex::Basis basis;

  // A total order, so that ties break alike everywhere. Among equal bounds, the newest goes first.
  bool operator<(const Subproblem& other) const {
    return std::tie(other.bound, restriction) < std::tie(bound, other.restriction);
  }
};

std::vector<Wide> ascendingLeafValues(const Tree& tree, LetterCosts costs) {
  std::vector<Wide> values;
  values.reserve(tree.leaves());
  passDown(
      tree, Wide{0},
      [&](Wide above, int /*parent*/, int bit) {
        return above + (bit == 0 ? costs.zero : costs.one);
      },
      [&](int /*symbol*/, Wide value) { values.push_back(value); });
  if (!std::is_sorted(values.begin(), values.end())) std::sort(values.begin(), values.end());
  return values;
}

class Branching {
 public:
  Branching(const BranchingTask& task, Wide knownCost, const KeepGoing& keepGoing)
      : task_(task),
        keepGoing_(keepGoing),
        classes_(static_cast<int>(task.ascending.size()), task.limits, task.costs),
        program_(task.ascending, classes_),
        simplex_(program_, knownCost, keepGoing),
        relaxed_(classes_, program_, simplex_),
        bestCost_(knownCost),
        mostClasses_(static_cast<int>(task.maxBytes / kBytesPerClass)) {}

  BranchingResult run(Tree known, std::span<const Wide> knownValues) {
    const std::vector<int> symbolsBelow =
        listLikelyLevels(classes_, task_.ascending, task_.costs, knownValues, mostClasses_ / 2);
    if (classes_.size() > mostClasses_) return {std::move(known), bestCost_};
    program_.update();
    queue({0, -1, firstBasis(program_, classes_, symbolsBelow)});

    for (bool going = true; going && leastOpenBound() < bestCost_;) {
      std::pop_heap(open_.begin(), open_.end());
      Subproblem next = std::move(open_.back());
      open_.pop_back();
      going = plunge(next);
      if (!going) queue(std::move(next));
    }
    if (!bestTotals_.empty()) {
      std::adjacent_difference(bestTotals_.begin(), bestTotals_.end(), bestTotals_.begin());
      known = classes_.grow(bestTotals_);
    }
    return {std::move(known), bestCost_, leastOpenBound(), relaxations_};
  }

 private:
  [[nodiscard]] Wide leastOpenBound() const {
    return open_.empty() ? bestCost_ : std::min(bestCost_, open_.front().bound);
  }

  void queue(Subproblem subproblem) {
    open_.push_back(std::move(subproblem));
    std::push_heap(open_.begin(), open_.end());
  }

  // Follows one line of branches and queues the others. Returns false if it had to stop.
  bool plunge(Subproblem& at) {
    program_.release();
    for (int i = at.restriction; i >= 0; i = restrictions_[i].parent) {
      program_.restrict(restrictions_[i].count, restrictions_[i].low, restrictions_[i].high);
    }
    simplex_.resume(std::move(at.basis));
    while (true) {
      ++relaxations_;
      at.bound = std::max(at.bound, simplex_.solve(bestCost_));
      if (at.bound >= bestCost_) return true;
      const int overflow = tryRounding();
      if (at.bound >= bestCost_) return true;
      if (simplex_.wasStopped() || !keepGoing_(0) || bytes() > task_.maxBytes) return false;

      if (branchOnBuds(at)) continue;
      if (relaxed_.overflow() == 0) {
        if (branchOnTotal(at)) {
          if (!isFarBehind(at)) continue;
          queue({at.bound, at.restriction, simplex_.basis()});
          return true;
        }
        // Every unknown is fixed, so the rounded tree was the only one, unless it goes deeper.
        if (overflow <= program_.zeroWeights()) return true;
      }
      if (!extend()) return false;
    }
  }

  // Whether another subproblem has so much lower a bound that it should go first.
  [[nodiscard]] bool isFarBehind(const Subproblem& at) const {
    return 3 * (at.bound - leastOpenBound()) > bestCost_ - leastOpenBound();
  }

  // Lists a quarter more classes. Returns false if they do not fit in memory.
  bool extend() {
    const int wanted = classes_.size() + classes_.size() / 4 + 2;
    while (classes_.size() < wanted && !classes_.isComplete()) classes_.addLevel();
    if (classes_.size() > mostClasses_) return false;
    program_.update();
    simplex_.resume(simplex_.basis());
    return true;
  }

  [[nodiscard]] std::size_t bytes() const {
    const std::size_t basis = program_.counts() * (sizeof(char) + sizeof(std::int64_t));
    return open_.size() * (basis + 2 * sizeof(Subproblem)) +
           restrictions_.capacity() * sizeof(Restriction);
  }

  // Keeps the rounded tree if it is the best so far. Returns how many of its symbols overflow.
  int tryRounding() {
    std::vector<int> totals = relaxed_.rounded();
    const auto [cost, overflow] = program_.evaluate(totals);
    if (cost < bestCost_ && overflow <= program_.zeroWeights()) {
      bestCost_ = cost;
      bestTotals_ = std::move(totals);
    }
    return overflow;
  }

  // A real tree has either made all its splits by the last level, or has a bud. A relaxed one can
  // leave a few light symbols with no node at all, however many levels are added.
  bool branchOnBuds(Subproblem& at) {
    constexpr double kFew = 2;
    if (!relaxed_.lacksBud() || (at.restriction < 0 && relaxed_.overflow() > kFew)) return false;
    const int all = program_.symbols() - 1;
    const int last = program_.totalOf(program_.unknowns() - 1);
    if (program_.count(last).high == all) postpone(at, {at.restriction, last, all, all});
    follow(at, {at.restriction, program_.buds(), 1, program_.symbols()});
    return true;
  }

  bool branchOnTotal(Subproblem& at) {
    const RelaxedTree::Cut cut = relaxed_.bestCut(ExactPrices::toDouble(bestCost_ - at.bound));
    if (cut.count < 0) return false;
    const Restriction lower{at.restriction, cut.count, 0, cut.below};
    const Restriction upper{at.restriction, cut.count, cut.below + 1, program_.symbols()};
    postpone(at, cut.upperFirst ? lower : upper);
    follow(at, cut.upperFirst ? upper : lower);
    return true;
  }

  void postpone(const Subproblem& at, const Restriction& restriction) {
    queue({at.bound, static_cast<int>(restrictions_.size()), simplex_.basis()});
    restrictions_.push_back(restriction);
  }

  void follow(Subproblem& at, const Restriction& restriction) {
    at.restriction = static_cast<int>(restrictions_.size());
    restrictions_.push_back(restriction);
    program_.restrict(restriction.count, restriction.low, restriction.high);
  }

  const BranchingTask& task_;
  const KeepGoing& keepGoing_;
  NodeClasses classes_;
  SplitProgram program_;
  Simplex simplex_;
  RelaxedTree relaxed_;
  std::vector<Restriction> restrictions_;
  std::vector<Subproblem> open_;  // a heap
  std::vector<int> bestTotals_;   // empty while the known tree is the best
  Wide bestCost_;
  int mostClasses_;
  int relaxations_ = 0;
};

}  // namespace

BranchingResult branchOnTotals(const BranchingTask& task, Tree known, const KeepGoing& keepGoing) {
  const std::vector<Wide> values = ascendingLeafValues(known, task.costs);
  const Wide cost =
      std::inner_product(values.rbegin(), values.rend(), task.ascending.begin(), Wide{0});
  return Branching(task, cost, keepGoing).run(std::move(known), values);
}

}  // namespace few_ones::prefix
