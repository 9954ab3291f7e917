#include "core/steps/alphabetic_story.hpp"

#include "core/alphabetic/hu_tucker.hpp"
#include "core/alphabetic/shape.hpp"
#include "core/scaling.hpp"

namespace few_ones {
namespace {

Codewords alphabeticWords(const Request& request, const Limits& limits) {
  return buildCode({request.weights, Kind::kAlphabetic, Method::kExact, limits}).codewords;
}

AlphabeticStory::Route routeTo(const Codewords& words, const Request& request, int n) {
  using Route = AlphabeticStory::Route;
  const std::vector<int> unlimited = alphabetic::huTucker(scale(request.weights, n).values);
  if (fits(alphabetic::treeWithLengths(unlimited), request.limits)) return Route::kHuTucker;
  const Limits limits = request.limits.simplified(n);
  if (limits.onlyOnes()) return Route::kTables;
  const bool same = alphabeticWords(request, {limits.maxOnes}).starts == words.starts;
  return same ? Route::kOnesAlone : Route::kTables;
}

}  // namespace

AlphabeticStory alphabeticStory(const Request& request) {
  AlphabeticStory story;
  story.tables = tableSteps(request);
  const int n = static_cast<int>(request.weights.size());
  const Codewords words = alphabeticWords(request, request.limits);
  story.route = routeTo(words, request, n);
  for (const alphabetic::Layer& layer : story.tables.layers) {
    story.room.push_back(shallowestTree(layer.limits, n).leaves);
  }

  const auto addFork = [&](const std::string& word, int layer, int i, int j) {
    if (i == j) return;
    int split = i + 1;
    while (words[split][word.size()] == '0') ++split;
    story.wayBack.push_back({word, layer, i, j, split});
  };
  addFork("", 0, 0, n - 1);
  for (int at = 0; at < n - 1; ++at) {
    const AlphabeticStory::Fork fork = story.wayBack[at];
    const alphabetic::Layer& layer = story.tables.layers[fork.layer];
    addFork(fork.word + '0', layer.zero, fork.i, fork.split - 1);
    addFork(fork.word + '1', layer.one, fork.split, fork.j);
  }
  return story;
}

}  // namespace few_ones
