#pragma once

#include <vector>

#include "core/build.hpp"

namespace few_ones {

// The best code for one value of D. The fields mean what they do in Code.
struct TradeOffPoint {
  double cost;
  double averageLength;
  bool optimal;
  bool rounded;
  double ones = 0;
  double outcomeCost = 0;
  bool paperCutShort = false;
};

// The best codes for D = 1, 2, …, up to the first that is as good for the objective as the best
// code with no limit. If it is told to stop, the list may end earlier, with a point that is not
// optimal. The request's own limits play no part, and no codewords are written. Throws InputError.
std::vector<TradeOffPoint> tradeOff(const Request& request, const KeepGoing& keepGoing = neverStop);

}  // namespace few_ones
