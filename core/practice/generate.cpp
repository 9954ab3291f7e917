#include "core/practice/generate.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>

#include "core/lengths/greedy.hpp"
#include "core/practice/draws.hpp"

namespace few_ones::practice {
namespace {

// The range of a task's size, the range of its weights or lengths, and its limit on ones.
struct Recipe {
  std::uint8_t leastSize;
  std::uint8_t mostSize;
  std::uint8_t low;
  std::uint8_t high;
  std::uint8_t maxOnes;  // 0 for no limit
};

// The recipes by type and level. D = 1 can raise the cost from 4 symbols on, and D = 2 from 8
// symbols of nearly equal weight. In every building, a first drop from the middle floor loses.
constexpr std::array<std::array<Recipe, kLevels>, 7> kRecipes{{
    {{{5, 5, 1, 12, 0}, {6, 7, 1, 20, 0}, {8, 9, 1, 30, 0}}},
    {{{4, 6, 1, 12, 1}, {8, 9, 4, 14, 2}, {10, 11, 3, 19, 2}}},
    {{{5, 5, 1, 12, 2}, {6, 7, 1, 15, 2}, {8, 9, 1, 20, 2}}},
    {{{4, 5, 1, 6, 1}, {8, 9, 2, 5, 2}, {10, 12, 2, 5, 2}}},
    {{{4, 4, 1, 9, 2}, {5, 5, 1, 9, 2}, {6, 6, 1, 12, 2}}},
    {{{4, 5, 0, 0, 2}, {6, 7, 0, 0, 2}, {9, 10, 0, 0, 3}}},
    {{{9, 21, 0, 0, 2}, {22, 66, 0, 0, 2}, {46, 129, 0, 0, 3}}},
}};

double bestCost(const Exercise& task, Kind kind, const Limits& limits) {
  return buildCode({task.weights, kind, Method::kExact, limits, Detail::kCosts}).cost;
}

// Whether the obvious attempts fail, and the limit costs something.
bool teaches(const Exercise& task, int level) {
  const auto prefix = [&](const Limits& limits) { return bestCost(task, Kind::kPrefix, limits); };
  const auto ordered = [&](std::int64_t ones) { return bestCost(task, Kind::kAlphabetic, {ones}); };
  if (task.type == Type::kHuffman) {
    const double best = prefix({});
    const int flattest = task.weights.size() > 8 ? 4 : 3;
    return prefix({1}) > best && (level == 1 || prefix({kNoLimit, flattest}) > best);
  }
  if (task.type == Type::kOnes) return prefix({task.maxOnes}) > prefix({});
  const double best = ordered(task.maxOnes);
  if (best == ordered(kNoLimit) || best == ordered(1)) return false;
  return task.type == Type::kTable || best > prefix({task.maxOnes});
}

struct Canonical {
  unsigned kraftSum = 0;  // in 64ths
  int mostOnes = 0;
};

// The obvious attempt at a set of lengths: count up in binary, shortest first. Requires lengths up
// to 6.
Canonical canonicalCode(const std::vector<int>& lengths) {
  assert(std::all_of(lengths.begin(), lengths.end(), [](int length) { return length <= 6; }));
  Canonical code;
  for (int depth = 1; depth <= 6; ++depth) {
    for (const int length : lengths) {
      if (length != depth) continue;
      code.mostOnes = std::max(code.mostOnes, std::popcount(code.kraftSum));
      code.kraftSum += 64 >> length;
    }
  }
  return code;
}

// Half of the draws have a code, though not the obvious one. Of the others, four in five pass
// Kraft's inequality.
std::vector<double> drawLengths(Draws& draws, int n, const Recipe& recipe) {
  const int lot = draws.between(0, 9);
  const bool exists = lot < 5;
  const unsigned leastSum = lot == 9 ? 65 : 44;
  const unsigned mostSum = lot == 9 ? 72 : 64;
  std::vector<int> lengths(n);
  while (true) {
    // The mean of two draws favours the middle lengths, where the nodes run out.
    for (int& length : lengths) {
      length = draws.between(recipe.low, recipe.high);
      if (recipe.maxOnes > 1) length = (length + draws.between(recipe.low, recipe.high)) / 2;
    }
    const auto [sum, mostOnes] = canonicalCode(lengths);
    if (sum < leastSum || sum > mostSum || mostOnes <= recipe.maxOnes) continue;
    if (lengths::place(lengths, recipe.maxOnes).shortfall.has_value() != exists) break;
  }
  return {lengths.begin(), lengths.end()};
}

// The last blank is the whole problem. The others lie in the order in which a table is filled.
std::vector<Cell> drawBlanks(Draws& draws, int n, int maxOnes, int level) {
  std::vector<Cell> blanks;
  int left = maxOnes * (n - 1) * (n - 2) / 2 - 1;
  for (int w = 1; w <= maxOnes; ++w) {
    for (int span = 2; span < n; ++span) {
      for (int i = 1; i + span <= n && left > 0; ++i) {
        if (draws.between(1, left) <= level - std::ssize(blanks))
          blanks.push_back({i, i + span, w});
        --left;
      }
    }
  }
  blanks.push_back({1, n, maxOnes});
  return blanks;
}

// Splits leaves at random. A new symbol changes places with a random one, to mix up their order.
Codewords drawCode(Draws& draws, int n, std::int64_t maxOnes) {
  std::vector<std::string> words(n);
  for (int count = 1; count < n;) {
    std::string& word = words[draws.between(0, count - 1)];
    if (std::count(word.begin(), word.end(), '1') == maxOnes || word.size() == 5) continue;
    words[count] = word;
    words[count] += '1';
    word += '0';
    words[count].swap(words[draws.between(0, count)]);
    ++count;
  }
  Codewords code{{}, {0}, {}};
  for (const std::string& word : words) {
    code.bits += word;
    code.starts.push_back(code.bits.size());
  }
  return code;
}

// No symbol comes twice in a row.
std::string drawBits(Draws& draws, const Codewords& code, int level) {
  const int n = static_cast<int>(code.starts.size()) - 1;
  std::string bits;
  int symbol = draws.between(0, n - 1);
  for (int count = 0; count < 2 + 3 * level; ++count) {
    symbol = (symbol + draws.between(1, n - 1)) % n;
    bits += code[symbol];
  }
  return bits;
}

}  // namespace

Exercise generate(Type type, int level, std::uint32_t seed) {
  assert(1 <= level && level <= kLevels);
  const Recipe& recipe = kRecipes.at(static_cast<int>(type)).at(level - 1);
  Draws draws(type, level, seed);
  const int size = draws.between(recipe.leastSize, recipe.mostSize);
  Exercise task;
  task.type = type;
  if (recipe.maxOnes > 0) task.maxOnes = recipe.maxOnes;
  if (type == Type::kEggs) {
    task.floors = size;
  } else if (type == Type::kLengths) {
    task.lengths = drawLengths(draws, size, recipe);
  } else if (type == Type::kDecode) {
    // Only four codewords can all have one length, which would leave nothing to learn.
    do {
      task.code = drawCode(draws, size, task.maxOnes);
    } while (task.code.bits.size() == 8);
    task.bits = drawBits(draws, task.code, level);
  } else {
    do {
      task.weights = draws.list(size, recipe.low, recipe.high);
    } while (!teaches(task, level));
    if (type == Type::kTable) task.blanks = drawBlanks(draws, size, recipe.maxOnes, level);
  }
  return task;
}

Exercise generateOn(std::span<const double> weights, std::int64_t maxOnes, Type type, int level,
                    std::uint32_t seed) {
  assert(1 <= level && level <= kLevels && type != Type::kLengths && type != Type::kEggs);
  Draws draws(type, level, seed);
  Exercise task;
  task.type = type == Type::kDecode ? Type::kOnes : type;
  task.weights.assign(weights.begin(), weights.end());
  if (type != Type::kHuffman) task.maxOnes = maxOnes;
  if (type == Type::kTable) task.blanks.push_back({1, 1, 1});
  validate(task);
  task.type = type;
  if (type == Type::kTable) {
    const int n = static_cast<int>(weights.size());
    task.blanks = drawBlanks(draws, n, static_cast<int>(maxOnes), level);
  } else if (type == Type::kDecode) {
    task.code = buildCode(requestOf(task)).codewords;
    task.bits = drawBits(draws, task.code, level);
  }
  return task;
}

}  // namespace few_ones::practice
