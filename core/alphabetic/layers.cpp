#include "core/alphabetic/layers.hpp"

#include <algorithm>
#include <limits>

namespace few_ones::alphabetic {

std::vector<Layer> layersOf(const Limits& limits, int n) {
  return layersOf(limits, n, std::numeric_limits<int>::max());
}

std::vector<Layer> layersOf(const Limits& limits, int n, int most) {
  std::vector<Layer> layers{{limits.simplified(n), n}};
  for (int at = 0; at < std::ssize(layers); ++at) {
    if (std::ssize(layers) > most) return {};
    const Layer layer = layers[at];
    if (layer.capacity < 2 || !layer.limits.canSplit(0, 0)) continue;
    // A child holds fewer symbols than its parent, and using that fact ends long chains of layers.
    // If the only limit is D, the chain is short anyway, and each layer covers all the symbols.
    const int size = layers[0].limits.onlyOnes() ? n : layer.capacity - 1;
    const auto child = [&](int bit) {
      if (layer.limits.after(bit) == layer.limits) return at;
      const Limits left = layer.limits.after(bit).simplified(size);
      const auto known = std::find_if(layers.begin() + at + 1, layers.end(),
                                      [&](const Layer& other) { return other.limits == left; });
      const int index = static_cast<int>(known - layers.begin());
      if (known == layers.end()) layers.push_back({left, size});
      return index;
    };
    const int zero = child(0);
    const int one = child(1);
    layers[at].zero = zero;
    layers[at].one = one;
  }
  std::for_each(layers.rbegin(), layers.rend(), [&](Layer& layer) {
    const int room = layer.isLeaf() ? 1 : layers[layer.zero].capacity + layers[layer.one].capacity;
    layer.capacity = std::min(layer.capacity, room);
  });
  return layers;
}

}  // namespace few_ones::alphabetic
