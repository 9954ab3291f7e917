#pragma once

// What check.py, beside this file, needs to prove a code optimal. See docs/proofs.md.

#include <array>
#include <vector>

#include "core/build.hpp"

namespace few_ones::proof {

// The checker fills a table of n² cells for each layer of an alphabetic code, in Python.
constexpr int kMaxAlphabeticSymbols = 5000;
constexpr std::int64_t kMaxAlphabeticCells = std::int64_t{1} << 28;

struct Certificate {
  Code code;
  std::vector<Cost> weights;  // as given if they are whole, or else scaled as the solver takes them
  Cost cost = 0;              // of the code, with these weights

  // Whether the code stays optimal without the bound on ones, the longest length, the budget.
  // It does so without all of those together.
  std::array<bool, 3> ignored{};
  // Lists of prices for the bound in docs/paper.md, each from the root down.
  std::vector<std::vector<double>> prices;
};

// Builds a code as buildCode() does, and throws what it does. Throws kNoProof, with the reason,
// where the checker could not prove the code optimal. Solves again for each limit that is given.
Certificate certify(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones::proof
