#pragma once

// What the search reads from a solved relaxation. See docs/prefix-solver.md, "Branching on totals".

#include <vector>

#include "core/prefix/branching/simplex.hpp"

namespace few_ones::prefix {

// The last solution of the simplex method, seen as a tree whose nodes split in fractions. It is
// only advice: even nonsense in it leaves the search correct.
class RelaxedTree {
 public:
  RelaxedTree(const NodeClasses& classes, const SplitProgram& program, Simplex& simplex)
      : classes_(classes), program_(program), simplex_(simplex) {}

  // How many symbols with a weight above 0 lie below the last level, or 0 if hardly any do.
  [[nodiscard]] double overflow() const;
  // Whether splits are left to make below the last level, although no whole node there can split.
  [[nodiscard]] bool lacksBud() const;

  // The totals of the real tree that follows this one most closely. It may have too few leaves.
  [[nodiscard]] std::vector<int> rounded() const;

  // A place to divide the range of a count: one part ends at `below`, and the other begins after
  // it.
  struct Cut {
    int count = -1;  // −1 if every unknown is fixed
    int below = 0;
    bool upperFirst = false;  // whether the upper part looks the better one
  };
  // The cut that promises to raise the bound most in both parts. `gap` is as far as it can rise.
  [[nodiscard]] Cut bestCut(double gap) const;

 private:
  [[nodiscard]] double valueOf(int count) const;
  [[nodiscard]] bool isFractional(int count) const;
  [[nodiscard]] std::vector<int> candidates() const;
  [[nodiscard]] Cut cutAt(int count) const;

  const NodeClasses& classes_;
  const SplitProgram& program_;
  Simplex& simplex_;
};

}  // namespace few_ones::prefix
