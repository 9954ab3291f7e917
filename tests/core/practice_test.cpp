#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "core/practice/generate.hpp"
#include "core/practice/mark.hpp"
#include "tests/core/oracles.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

using practice::Exercise;
using practice::Finding;
using practice::Type;

Finding findingOf(const Exercise& task, const std::vector<double>& numbers) {
  return practice::mark(task, {{}, {}, numbers}).finding;
}

template <class Visit>
void forEachTask(Type type, int seeds, Visit visit) {
  for (int level = 1; level <= practice::kLevels; ++level) {
    for (int seed = 0; seed < seeds; ++seed) {
      const Exercise task = practice::generate(type, level, seed);
      REQUIRE(practice::mark(task, practice::solve(task)).finding == Finding::kRight);
      visit(task, level);
    }
  }
}

Cost bestOfAll(const Exercise& task, Kind kind, std::int64_t maxOnes) {
  static std::map<std::pair<int, std::int64_t>, std::set<Lengths>> profiles;
  std::vector<Cost> weights(task.weights.begin(), task.weights.end());
  if (kind == Kind::kAlphabetic) return cubicProgram(weights, {maxOnes}).value_or(-1);
  std::sort(weights.begin(), weights.end());
  const int n = static_cast<int>(weights.size());
  std::set<Lengths>& known = profiles[{n, maxOnes}];
  if (known.empty()) known = everyProfile(n, {maxOnes});
  return cheapest(known, weights).value_or(-1);
}

// The fewest drops that settle so many floors in doubt, trying every drop.
int fewestDrops(int doubt, int eggs) {
  static std::map<std::pair<int, int>, int> known;
  if (doubt == 0) return 0;
  if (const auto found = known.find({doubt, eggs}); found != known.end()) return found->second;
  int best = 1000;
  for (int below = 0; below < doubt && eggs > 0; ++below) {
    const int worse = std::max(fewestDrops(below, eggs - 1), fewestDrops(doubt - below - 1, eggs));
    best = std::min(best, 1 + worse);
  }
  return known[{doubt, eggs}] = best;
}

// Checks every line of play that goes on from these drops, and counts those that are right.
int rightLines(const Exercise& task, std::vector<double> drops, int low, int doubt, int eggs) {
  const int best = fewestDrops(static_cast<int>(task.floors), static_cast<int>(task.maxOnes));
  const int made = static_cast<int>(drops.size());
  const practice::Mark mark = practice::mark(task, {{}, {}, drops});
  if (made + fewestDrops(doubt, eggs) > best) {
    REQUIRE(mark.finding == Finding::kOutOfReach);
    REQUIRE(mark.facts[0] == made - 1);
    return 0;
  }
  REQUIRE(mark.finding == (doubt == 0 ? Finding::kRight : Finding::kUnfinished));
  int lines = doubt == 0 ? 1 : 0;
  drops.push_back(0);
  for (int below = 0; below < doubt; ++below) {
    const int above = doubt - below - 1;
    drops.back() = low + below;
    lines += fewestDrops(below, eggs - 1) > fewestDrops(above, eggs)
                 ? rightLines(task, drops, low, below, eggs - 1)
                 : rightLines(task, drops, low + below + 1, above, eggs);
  }
  return lines;
}

TEST_CASE("in a generated task on codes, the limit and the order cost something") {
  forEachTask(Type::kHuffman, 20, [](const Exercise& task, int) {
    CHECK(bestOfAll(task, Kind::kPrefix, 1) > bestOfAll(task, Kind::kPrefix, kNoLimit));
  });
  forEachTask(Type::kOnes, 20, [](const Exercise& task, int) {
    CHECK(bestOfAll(task, Kind::kPrefix, task.maxOnes) > bestOfAll(task, Kind::kPrefix, kNoLimit));
  });
  forEachTask(Type::kAlphabetic, 20, [](const Exercise& task, int) {
    const Cost best = bestOfAll(task, Kind::kAlphabetic, task.maxOnes);
    CHECK(best > bestOfAll(task, Kind::kAlphabetic, kNoLimit));
    CHECK(best > bestOfAll(task, Kind::kPrefix, task.maxOnes));
  });
}

TEST_CASE("half the generated lengths have no code, and most of those pass Kraft's test") {
  int without = 0;
  int passing = 0;
  forEachTask(Type::kLengths, 100, [&](const Exercise& task, int) {
    if (!practice::solve(task).length) return;
    double sum = 0;
    for (const double length : task.lengths) sum += std::exp2(-length);
    ++without;
    passing += sum <= 1 ? 1 : 0;
  });
  CHECK(std::abs(without - 150) < 30);
  CHECK(passing > without * 2 / 3);
  CHECK(passing < without);
}

TEST_CASE("of all values for a blank cell, only the recurrence's is right") {
  std::set<Finding> findings;
  forEachTask(Type::kTable, 3, [&](const Exercise& task, int level) {
    REQUIRE(std::ssize(task.blanks) == level + 1);
    std::vector<double> cells;
    for (const auto [i, j, w] : task.blanks) {
      const std::vector<Cost> part(task.weights.begin() + i - 1, task.weights.begin() + j);
      cells.push_back(static_cast<double>(cubicProgram(part, {w}).value_or(-1)));
    }
    for (double& cell : cells) {
      const double best = cell;
      for (int value = 0; value < best + 15; ++value) {
        cell = value;
        const Finding finding = findingOf(task, cells);
        REQUIRE((finding == Finding::kRight) == (cell == best));
        REQUIRE((finding == Finding::kCellTooHigh || finding == Finding::kWorseSplit) ==
                (cell > best));
        findings.insert(finding);
      }
      cell = best;
    }
  });
  CHECK(findings.size() == 6);
}

TEST_CASE("of all short messages, only the one that spells the bits is right") {
  forEachTask(Type::kDecode, 20, [](const Exercise& task, int level) {
    const std::vector<int> lengths = lengthsOf(task.code);
    CHECK(std::set(lengths.begin(), lengths.end()).size() > 1);
    CHECK(std::ssize(practice::solve(task).numbers) == 2 + 3 * level);
  });
  Exercise task;
  task.type = Type::kDecode;
  task.code = {"01100", {0, 2, 3, 5}, {}};
  task.bits = "101001";
  std::vector<std::pair<std::vector<double>, std::string>> messages{{}};
  for (int at = 0; messages[at].first.size() < 6; ++at) {
    const auto [message, bits] = messages[at];
    Finding wanted = bits.starts_with(task.bits) ? Finding::kTooLong : Finding::kMisread;
    if (task.bits.starts_with(bits)) wanted = Finding::kTooShort;
    REQUIRE(findingOf(task, message) == (bits == task.bits ? Finding::kRight : wanted));
    for (int symbol = 0; symbol < 3; ++symbol) {
      messages.emplace_back(message, bits + std::string(task.code[symbol]));
      messages.back().first.push_back(symbol);
    }
  }
}

TEST_CASE("of all lines of play, exactly those within the fewest drops are right") {
  Exercise task;
  task.type = Type::kEggs;
  for (task.floors = 1; task.floors <= 16; ++task.floors) {
    for (task.maxOnes = 1; task.maxOnes <= 3; ++task.maxOnes) {
      CHECK(rightLines(task, {}, 1, static_cast<int>(task.floors), task.maxOnes) > 0);
    }
  }
}

TEST_CASE("in every generated building, a first drop from the middle loses") {
  forEachTask(Type::kEggs, 200, [](const Exercise& task, int) {
    const double middle = std::ceil(static_cast<double>(task.floors) / 2);
    CHECK(findingOf(task, {middle}) == Finding::kOutOfReach);
  });
}

}  // namespace
}  // namespace few_ones::testing
