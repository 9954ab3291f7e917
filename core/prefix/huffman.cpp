#include "core/prefix/huffman.hpp"

namespace few_ones::prefix {

Huffman huffman(Weights ascending) {
  const int n = static_cast<int>(ascending.size());
  Huffman result;
  result.mergeCost.resize(n);
  std::vector<Cost> merged(n - 1);
  std::vector<int> innerTakenBefore(n - 1);
  int leaves = 0;
  int inner = 0;
  Cost total = 0;
  for (int merge = 0; merge < n - 1; ++merge) {
    innerTakenBefore[merge] = inner;
    const auto lightest = [&] {
      const bool takeLeaf = leaves < n && (inner == merge || ascending[leaves] <= merged[inner]);
      return takeLeaf ? ascending[leaves++] : merged[inner++];
    };
    const Cost first = lightest();
    merged[merge] = first + lightest();
    total += merged[merge];
    result.mergeCost[merge + 1] = total;
  }
  // The inner nodes of a level were made by consecutive merges. Their inner children were made by
  // the merges just before those.
  int begin = n - 2;
  int end = n - 1;
  while (end > 0) {
    result.plan.splits.push_back(end - begin);
    end = begin;
    begin = innerTakenBefore[begin];
  }
  return result;
}

}  // namespace few_ones::prefix
