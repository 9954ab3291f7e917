// The core's calls, on plain values. The types are in bindings.d.ts.

#include <emscripten/bind.h>

#include <array>
#include <new>

#include "core/decode.hpp"
#include "core/game.hpp"
#include "core/proof/certify.hpp"
#include "core/trade_off.hpp"
#include "core/traits.hpp"
#include "wasm/by_hand.hpp"
#include "wasm/certify.hpp"
#include "wasm/compare.hpp"
#include "wasm/frontier.hpp"
#include "wasm/lengths.hpp"
#include "wasm/practice/calls.hpp"
#include "wasm/steps.hpp"
#include "wasm/values.hpp"

namespace few_ones {
namespace {

val codeOut(const Code& code) {
  return object({{"codewords", wordsOut(code.codewords)},
                 {"cost", code.cost},
                 {"averageLength", code.averageLength},
                 {"entropy", code.entropy},
                 {"excess", code.excess},
                 {"lowerBound", code.lowerBound},
                 {"optimal", code.optimal},
                 {"rounded", code.rounded}});
}

template <Code (*build)(const Request&, const KeepGoing&), Detail detail = Detail::kAll>
val codeCall(const val& from) {
  RequestIn in(from);
  in.request.detail = detail;
  // Only the page asks for every detail, and its links must keep their codewords.
  in.request.patient = detail == Detail::kAll;
  const Code code = build(in.request, in.keepGoing);
  val out = withTotals(codeOut(code), code, in.request.objective.minimize);
  if (detail == Detail::kAll) out.set("averageOnes", averageOnes(in.weights, code.codewords));
  return out;
}

val certifyCall(const val& from) {
  const RequestIn in(from);
  const proof::Certificate made = proof::certify(in.request, in.keepGoing);
  return certificateOut(made, codeOut(made.code));
}

val tradeOffCall(const val& from) {
  const RequestIn in(from);
  int ones = 0;
  return listOut(tradeOff(in.request, in.keepGoing), [&](const TradeOffPoint& point) {
    const val out = object({{"maxOnes", ++ones},
                            {"cost", point.cost},
                            {"averageLength", point.averageLength},
                            {"optimal", point.optimal},
                            {"rounded", point.rounded}});
    return withTotals(out, point, in.request.objective.minimize);
  });
}

val positionOut(const game::Position& at) {
  return object({{"answers", at.answers},
                 {"low", wholeOut(at.low)},
                 {"high", wholeOut(at.high)},
                 {"nosLeft", wholeOut(at.nosLeft)},
                 {"questions", wholeOut(at.questions)},
                 {"threshold", wholeOut(at.threshold)}});
}

val gameCall(const val& from) {
  const game::Position start = game::start(wholeIn(from["n"]), wholeIn(from["maxOnes"]));
  game::Position now = start;
  std::vector<double> asked;
  for (const char answer : from["answers"].as<std::string>()) {
    asked.push_back(wholeOut(now.threshold));
    now = game::after(std::move(now), answer);
  }
  return object({{"start", positionOut(start)},
                 {"asked", copyOut(asked)},
                 {"ahead", listOut(game::strategy(now, from["tips"].as<int>()), positionOut)}});
}

val decodeCall(const val& from) {
  return copyOut(decode(wordsIn(from["words"]), from["bits"].as<std::string>()));
}

// The message is a std::string because Embind reads that as UTF-8, and a C string as Latin-1.
val failure(Failure kind, const std::string& message) {
  constexpr std::array kCodes{"invalid-input", "infeasible", "too-large", "no-proof"};
  return object({{"failure", val(kCodes.at(static_cast<int>(kind)))}, {"message", val(message)}});
}

// No exception crosses into JavaScript: a failure comes back as a value.
val outcomeOf(val (*call)(const val&), const val& request) {
  try {
    return call(request);
  } catch (const InputError& error) {
    return failure(error.failure(), error.what());
  } catch (const std::bad_alloc&) {
    return failure(Failure::kTooLarge, "There is not enough memory for this. Use fewer symbols.");
  }
}

template <val (*call)(const val&)>
val guarded(const val& request) {
  return outcomeOf(call, request);
}

}  // namespace

EMSCRIPTEN_BINDINGS(few_ones) {
  using emscripten::function;
  function("buildCode", guarded<codeCall<buildCode>>);
  function("buildBareCode", guarded<codeCall<buildCode, Detail::kCodewords>>);
  function("averageStrategy", guarded<codeCall<game::averageStrategy>>);
  function("certify", guarded<certifyCall>);
  function("tradeOff", guarded<tradeOffCall>);
  function("frontier", guarded<frontierCall>);
  function("checkLengths", guarded<lengthsCall>);
  function("playGame", guarded<gameCall>);
  function("story", guarded<storyCall>);
  function("review", guarded<reviewCall>);
  function("suggest", guarded<suggestCall>);
  function("faults", guarded<faultsCall>);
  function("dropEggs", guarded<dropEggsCall>);
  function("overLimits", guarded<overLimitsCall>);
  function("shortcutLoss", guarded<shortcutLossCall>);
  function("decode", guarded<decodeCall>);
  function("generateExercise", guarded<practice::generateCall>);
  function("assessCode", guarded<practice::assessCodeCall>);
  function("assessLengths", guarded<practice::assessLengthsCall>);
  function("assessTable", guarded<practice::assessTableCall>);
  function("assessDecode", guarded<practice::assessDecodeCall>);
  function("assessEggs", guarded<practice::assessEggsCall>);
  function("solveCode", guarded<practice::solveCodeCall>);
  function("solveTable", guarded<practice::solveTableCall>);
  function("solveDecode", guarded<practice::solveDecodeCall>);
  function("solveEggs", guarded<practice::solveEggsCall>);
}

}  // namespace few_ones
