#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>

#include "core/practice/generate.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

std::string lineOf(const practice::Exercise& task) {
  std::ostringstream line;
  if (task.maxOnes < kNoLimit && task.bits.empty()) line << ' ' << task.maxOnes;
  if (task.floors > 0) line << ' ' << task.floors;
  for (const double weight : task.weights) line << ' ' << weight;
  for (const double length : task.lengths) line << ' ' << length;
  for (const auto [i, j, w] : task.blanks) line << ' ' << i << ' ' << j << ' ' << w;
  for (int i = 0; i + 1 < std::ssize(task.code.starts); ++i) line << ' ' << task.code[i];
  if (!task.bits.empty()) line << ' ' << task.bits;
  return line.str();
}

TEST_CASE("a type, a level and a seed give the task that was released") {
  std::ifstream pinned(std::filesystem::path(__FILE__).replace_filename("seeds.txt"));
  int checked = 0;
  for (std::string line; std::getline(pinned, line);) {
    int type = 0;
    int level = 0;
    std::uint32_t seed = 0;
    if (!(std::istringstream(line) >> type >> level >> seed)) continue;
    const auto task = practice::generate(static_cast<practice::Type>(type), level, seed);
    CHECK(lineOf(task) == line.substr(line.find(':') + 1));
    ++checked;
  }
  CHECK(checked >= 84);
}

}  // namespace
}  // namespace few_ones::testing
