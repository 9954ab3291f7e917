#pragma once

// The calls behind the Compare tab. The types are in details.ts.

#include <vector>

#include "core/review.hpp"
#include "core/traits.hpp"
#include "wasm/values.hpp"

namespace few_ones {

inline val overLimitsCall(const val& from) {
  const RequestIn in(from);
  std::vector<int> symbols;
  for (const WordFault& fault :
       faultsOf(wordsIn(from["words"]), Kind::kPrefix, in.request.limits)) {
    symbols.push_back(fault.symbol);
  }
  return copyOut(symbols);
}

inline val shortcutLossCall(const val& from) {
  const auto loss =
      shortcutLoss(numbersIn(from["weights"]), wordsIn(from["better"]), wordsIn(from["shortcut"]));
  return object({{"loss", loss ? object({{"extra", loss->extra},
                                         {"losers", copyOut(loss->losers)},
                                         {"heavier", loss->heavier},
                                         {"lighter", loss->lighter}})
                               : val::null()}});
}

}  // namespace few_ones
