#pragma once

// Collects what the checker, check.py in this folder, needs to prove that a code is optimal.
// docs/proofs.md explains the certificate and the proof.

#include <array>
#include <vector>

#include "core/build.hpp"

namespace few_ones::proof {

// For an alphabetic code, the checker fills one table of n² cells for each layer, in Python. These
// limits keep that within minutes.
constexpr int kMaxAlphabeticSymbols = 5000;
constexpr std::int64_t kMaxAlphabeticCells = std::int64_t{1} << 28;

// The given weights were multiplied by 10^decimals × 2^shift × denominator to make them whole.
struct Scale {
  int decimals = 0;
  int shift = 0;
  Cost denominator = 1;
};

struct Certificate {
  Code code;
  // The proof is for these whole weights. They are the given weights times `scale`, and they are
  // rounded if `code.rounded` is true.
  std::vector<Cost> weights;
  Cost cost = 0;  // This is the cost of the code with the whole weights.

  // For the limit on ones, the maximum length and the budget, in that order, this says whether the
  // checker may ignore it. The code stays optimal even if all of those are ignored together.
  std::array<bool, 3> ignored{};
  // Each list has a price for each level, from the root down, for the checker's price bound.
  std::vector<std::vector<double>> prices;
  Scale scale = {};
};

// Builds a code as buildCode() does, and throws the same errors. It also throws kNoProof, with the
// reason, if the checker could not prove that the code is optimal. It solves the problem once more
// for each limit that is given, to learn whether the proof needs that limit.
Certificate certify(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones::proof
