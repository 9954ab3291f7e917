#pragma once

#include <doctest/doctest.h>

#include <functional>
#include <optional>
#include <random>
#include <string>
#include <vector>

#include "core/build.hpp"
#include "core/error.hpp"

namespace few_ones::testing {

// Calls visit on every list of n weights from `values`, but for all zeros.
void forEachList(int n, const std::vector<Cost>& values, bool ascendingOnly,
                 const std::function<void(const std::vector<Cost>&)>& visit);

// Every kind of limit, alone and mixed, at sizes that matter for a dozen symbols.
std::vector<Limits> smallLimits();

// Seeded draws that are the same with every standard library.
class Random {
 public:
  explicit Random(unsigned seed) : engine_(seed) {}
  int between(int low, int high) { return low + static_cast<int>(engine_() % (high - low + 1)); }
  // One of several shapes: flat, tied, skewed, with zeros.
  std::vector<Cost> weights(int n);
  // Limits of any mix that have room for n symbols, though not much more.
  Limits tightLimits(int n);

 private:
  std::mt19937 engine_;
};

std::string show(const std::vector<Cost>& weights, const Limits& limits);

// Builds a code and checks all that can be checked without an oracle.
Code checkedCode(const std::vector<Cost>& weights, Kind kind, const Limits& limits,
                 Method method = Method::kExact, const KeepGoing& keepGoing = neverStop);

// The cost of a checked code that claims to be optimal, or nothing if there is said to be none.
std::optional<Cost> optimum(const std::vector<Cost>& weights, Kind kind, const Limits& limits);

// The message of the error that `call` throws, which must be of this kind.
std::string failureOf(Failure expected, const std::function<void()>& call);

// Words as a student might type them, valid or not.
Codewords wordsOf(const std::vector<std::string>& list);

}  // namespace few_ones::testing
