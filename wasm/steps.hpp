#pragma once

// Converts the steps of a small code to the plain values that steps.ts declares.

#include "core/steps/alphabetic_story.hpp"
#include "core/steps/prefix_story.hpp"
#include "wasm/values.hpp"

namespace few_ones {

inline val nodesOut(const PrefixStory::Nodes& nodes) {
  return listOut(nodes, [](const PrefixStory::Node& node) {
    return object({{"word", node.word}, {"symbol", node.symbol}, {"barred", node.barred}});
  });
}

inline val storyOut(const PrefixStory& story) {
  const auto mergeOut = [](const PrefixStory::Merge& merge) {
    return object(
        {{"lighter", merge.lighter}, {"heavier", merge.heavier}, {"weight", merge.weight}});
  };
  const auto choiceOut = [](const PrefixStory::Choice& choice) {
    return object({{"depth", choice.depth},
                   {"splits", choice.splits},
                   {"total", choice.total},
                   {"extra", choice.extra},
                   {"tree", nodesOut(choice.tree)}});
  };
  return object({{"merges", listOut(story.merges, mergeOut)},
                 {"lengths", copyOut(story.lengths)},
                 {"unlimitedCost", story.unlimitedCost},
                 {"attempt", nodesOut(story.attempt)},
                 {"wanted", story.wanted},
                 {"conclusive", story.conclusive},
                 {"lengthsFit", story.route == PrefixStory::Route::kHuffman},
                 {"choices", listOut(story.choices, choiceOut)},
                 {"tree", nodesOut(story.tree)},
                 {"cost", story.cost},
                 {"extra", story.extra},
                 {"shortcutCost", story.shortcutCost ? val(*story.shortcutCost) : val::null()}});
}

inline val storyOut(const AlphabeticStory& story) {
  const auto layerOut = [](const alphabetic::Layer& layer) {
    return object({{"maxOnes", wholeOut(layer.limits.maxOnes)},
                   {"maxLength", wholeOut(layer.limits.maxLength)},
                   {"budget", wholeOut(layer.limits.budget)},
                   {"zero", layer.zero},
                   {"one", layer.one}});
  };
  const auto cellOut = [](const TableSteps::Step& step) {
    const alphabetic::Cell& cell = step.cell;
    return object({{"layer", cell.layer},
                   {"i", cell.i},
                   {"j", cell.j},
                   {"first", cell.first},
                   {"last", cell.last},
                   {"split", cell.split},
                   {"cost", step.cost},
                   {"weight", step.weight}});
  };
  const auto forkOut = [](const AlphabeticStory::Fork& fork) {
    return object({{"word", fork.word},
                   {"layer", fork.layer},
                   {"i", fork.i},
                   {"j", fork.j},
                   {"split", fork.split}});
  };
  return object({{"layers", listOut(story.tables.layers, layerOut)},
                 {"cells", listOut(story.tables.steps, cellOut)},
                 {"wayBack", listOut(story.wayBack, forkOut)},
                 {"room", copyOut(story.room)}});
}

inline val storyCall(const val& from) {
  const RequestIn in(from);
  if (in.request.kind == Kind::kAlphabetic) return storyOut(alphabeticStory(in.request));
  return storyOut(prefixStory(in.request, in.keepGoing));
}

}  // namespace few_ones
