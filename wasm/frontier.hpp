#pragma once

// The call that finds the frontier. The types are in frontier.ts.

#include "core/frontier.hpp"
#include "wasm/values.hpp"

namespace few_ones {

inline val cornerOut(const Corner& corner) {
  val costs = val::null();
  if (corner.letterCosts) {
    costs = object(
        {{"zero", wholeOut(corner.letterCosts->zero)}, {"one", wholeOut(corner.letterCosts->one)}});
  }
  val out = object({{"cost", corner.cost},
                    {"ones", corner.ones},
                    {"averageLength", corner.averageLength},
                    {"averageOnes", corner.averageOnes},
                    {"optimal", corner.optimal},
                    {"rounded", corner.rounded},
                    {"outcomeCosts", costs}});
  if (!corner.codewords.starts.empty()) out.set("words", wordsOut(corner.codewords));
  return out;
}

inline val frontierCall(const val& from) {
  RequestIn in(from);
  in.request.detail = from["withCodewords"].as<bool>() ? Detail::kCodewords : Detail::kCosts;
  OnCorners onCorners;
  if (const val call = from["onCorners"]; !call.isUndefined()) {
    onCorners = [call](const std::vector<Corner>& corners) { call(listOut(corners, cornerOut)); };
  }
  return listOut(frontier(in.request, in.keepGoing, onCorners), cornerOut);
}

}  // namespace few_ones
