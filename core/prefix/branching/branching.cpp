#include "core/prefix/branching/branching.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

#include "core/prefix/branching/simplex.hpp"

namespace few_ones::prefix {
namespace {

constexpr double kWhole = 1e-6;  // a total this near to a whole number counts as whole

// A range for one unknown, on top of the restrictions of the parent.
struct Restriction {
  int parent;
  int unknown;
  int low;
  int high;
};

// A part of the search that is still to be done.
struct Subproblem {
  Wide bound;
  double guess;  // what the bound will probably be once its own relaxation is solved
  int restriction;
  Simplex::Basis basis;

  bool operator<(const Subproblem& other) const {
    return std::tie(other.bound, restriction) < std::tie(bound, other.restriction);
  }
};

class Branching {
 public:
  Branching(const BranchingTask& task, const KeepGoing& keepGoing)
      : task_(task),
        keepGoing_(keepGoing),
        program_(task.ascending, task.limits, task.costs),
        simplex_(program_, task.known, keepGoing),
        bestCost_(task.known) {}

  BranchingResult run() {
    program_.extendTo(8);
    open_.push_back({0, 0, -1, {}});
    Wide lowerBound = bestCost_;
    while (!open_.empty() && open_.front().bound < bestCost_) {
      std::pop_heap(open_.begin(), open_.end());
      Subproblem next = std::move(open_.back());
      open_.pop_back();
      if (!plunge(next)) {
        lowerBound = open_.empty() ? next.bound : std::min(next.bound, open_.front().bound);
        break;
      }
    }
    BranchingResult result{{}, bestCost_, std::min(lowerBound, bestCost_)};
    if (!bestSplits_.empty()) result.tree = program_.classes().grow(bestSplits_);
    return result;
  }

 private:
  // Follows one line of branches to its end and queues the others. False if it had to stop.
  bool plunge(Subproblem& at) {
    program_.release();
    for (int i = at.restriction; i >= 0; i = restrictions_[i].parent) apply(restrictions_[i]);
    simplex_.resume(at.basis);
    while (true) {
      at.bound = std::max(at.bound, simplex_.solve(bestCost_));
      if (at.bound >= bestCost_) return true;
      if (simplex_.wasStopped() || !keepGoing_(0) || bytes() > task_.maxBytes) return false;
      if (overflows()) {
        extend();
        continue;
      }
      const SplitProgram::Outcome rounded = tryRounding();
      if (at.bound >= bestCost_) return true;
      if (branch(at)) continue;
      if (rounded.overflow <= program_.zeroWeights()) return true;
      extend();
    }
  }

  void apply(const Restriction& restriction) {
    program_.restrict(restriction.unknown, restriction.low, restriction.high);
  }

  [[nodiscard]] bool overflows() const {
    return !program_.classes().isComplete() &&
           simplex_.valueOf(program_.overflow()) > program_.zeroWeights() + kWhole;
  }

  void extend() {
    program_.extendTo(program_.unknowns() + program_.unknowns() / 4 + 2);
    simplex_.resume(Simplex::Basis(simplex_.basis()));
  }

  [[nodiscard]] std::size_t bytes() const {
    constexpr std::size_t kPerCount = 400;
    constexpr std::size_t kPerStoredCount = 13;
    return program_.counts() * (kPerCount + open_.size() * kPerStoredCount) +
           restrictions_.size() * sizeof(Restriction);
  }

  [[nodiscard]] const SplitProgram::Count& rangeOf(int unknown) const {
    return program_.count(program_.totalOf(unknown));
  }

  [[nodiscard]] double totalOf(int unknown) const {
    const SplitProgram::Count& range = rangeOf(unknown);
    const double total = simplex_.totals()[unknown];
    if (!(total > static_cast<double>(range.low))) return static_cast<double>(range.low);
    return std::min(total, static_cast<double>(range.high));
  }

  // Grows the tree that is nearest to the relaxed solution, and keeps it if it is the best so far.
  SplitProgram::Outcome tryRounding() {
    const NodeClasses& classes = program_.classes();
    std::vector<int> splits(classes.size());
    std::vector<int> totals(classes.size());
    splits[0] = totals[0] = 1;
    for (int i = 1; i < classes.size(); ++i) {
      int nodes = 0;
      for (const int parent : {classes[i].zeroParent, classes[i].oneParent}) {
        if (parent >= 0) nodes += splits[parent];
      }
      splits[i] =
          std::clamp(static_cast<int>(std::nearbyint(totalOf(i))) - totals[i - 1], 0, nodes);
      totals[i] = totals[i - 1] + splits[i];
    }
    const SplitProgram::Outcome outcome = program_.evaluate(totals);
    if (outcome.cost < bestCost_ && outcome.overflow <= program_.zeroWeights()) {
      bestCost_ = outcome.cost;
      bestSplits_ = std::move(splits);
    }
    return outcome;
  }

  [[nodiscard]] bool isFractional(int unknown) const {
    const double total = totalOf(unknown);
    return std::abs(total - std::nearbyint(total)) > kWhole;
  }

  // The unknown to branch on, or −1 if all of them are fixed.
  int choose() {
    for (const ValueLevel& level : program_.classes().levels()) {
      if (isFractional(level.classes - 1)) return level.classes - 1;
    }
    for (int unknown = 0; unknown < program_.unknowns(); ++unknown) {
      if (isFractional(unknown)) return unknown;
    }
    for (int unknown = 1; unknown < program_.unknowns(); ++unknown) {
      if (rangeOf(unknown).low < rangeOf(unknown).high) return unknown;
    }
    return -1;
  }

  // Divides the range of an unknown, goes on with one part, and queues the other.
  bool branch(Subproblem& at) {
    const int unknown = choose();
    if (unknown < 0) return false;
    const double total = totalOf(unknown);
    const int below =
        std::min(static_cast<int>(total + kWhole), static_cast<int>(rangeOf(unknown).high) - 1);
    Restriction first{at.restriction, unknown, 0, below};
    Restriction second{at.restriction, unknown, below + 1, program_.symbols()};
    if (total - below > 0.5) std::swap(first, second);
    restrictions_.push_back(second);
    open_.push_back({at.bound, 0, static_cast<int>(restrictions_.size()) - 1, simplex_.basis()});
    std::push_heap(open_.begin(), open_.end());
    at.restriction = static_cast<int>(restrictions_.size());
    restrictions_.push_back(first);
    apply(first);
    return true;
  }

  const BranchingTask& task_;
  const KeepGoing& keepGoing_;
  SplitProgram program_;
  Simplex simplex_;
  std::vector<Restriction> restrictions_;
  std::vector<Subproblem> open_;  // a heap
  std::vector<int> bestSplits_;
  Wide bestCost_;
};

}  // namespace

BranchingResult branchOnTotals(const BranchingTask& task, const KeepGoing& keepGoing) {
  return Branching(task, keepGoing).run();
}

}  // namespace few_ones::prefix
