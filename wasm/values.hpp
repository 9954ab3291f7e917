#pragma once

// Copies plain values between JavaScript and the core.

#include <emscripten/val.h>

#include <algorithm>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "core/build.hpp"
#include "core/error.hpp"

namespace few_ones {

using emscripten::val;

template <class T>
val view(const T* data, std::size_t size) {
  return val(emscripten::typed_memory_view(size, data));
}

template <class T>
std::vector<T> copyIn(const val& array) {
  std::vector<T> values(array["length"].as<std::size_t>());
  view(values.data(), values.size()).template call<void>("set", array);
  return values;
}

// One number for each symbol. Too many are refused before they are copied.
inline std::vector<double> numbersIn(const val& array) {
  requireFewEnough(static_cast<std::int64_t>(array["length"].as<double>()));
  return copyIn<double>(array);
}

inline std::int64_t wholeIn(const val& number) {
  return static_cast<std::int64_t>(std::min(number.as<double>(), static_cast<double>(kNoLimit)));
}

inline Codewords wordsIn(const val& words) {
  return {words["text"].as<std::string>(), copyIn<std::uint32_t>(words["starts"]),
          copyIn<std::uint32_t>(words["order"])};
}

inline Objective objectiveIn(const val& from) {
  const auto name = from["minimize"].as<std::string>();
  if (name == "outcome-cost") {
    return {Minimize::kOutcomeCost, wholeIn(from["zeroCost"]), wholeIn(from["oneCost"])};
  }
  return {name == "length-then-ones" ? Minimize::kLengthThenOnes : Minimize::kLength};
}

// A request, with the weights that it points to.
struct RequestIn {
  explicit RequestIn(const val& from)
      : weights(numbersIn(from["weights"])),
        request{weights,
                from["alphabetic"].as<bool>() ? Kind::kAlphabetic : Kind::kPrefix,
                from["paper"].as<bool>() ? Method::kPaper : Method::kExact,
                {wholeIn(from["maxOnes"]), wholeIn(from["maxLength"]), wholeIn(from["zeroCost"]),
                 wholeIn(from["oneCost"]), wholeIn(from["budget"])},
                Detail::kAll,
                objectiveIn(from)},
        keepGoing([call = from["keepGoing"]](double done) { return call(done).as<bool>(); }) {}

  std::vector<double> weights;
  Request request;
  KeepGoing keepGoing;
};

template <class T>
val copyOut(const std::vector<T>& values) {
  return view(values.data(), values.size()).template call<val>("slice");
}

struct Field {
  template <class Value>
  Field(const char* key, Value content) : name(key), value(std::move(content)) {}

  const char* name;
  val value;
};

inline val object(std::initializer_list<Field> fields) {
  val out = val::object();
  for (const Field& field : fields) out.set(field.name, field.value);
  return out;
}

template <class T, class Convert>
val listOut(const T& items, Convert convert) {
  val out = val::array();
  for (const auto& item : items) out.call<void>("push", convert(item));
  return out;
}

inline double wholeOut(std::int64_t number) {
  return number < kNoLimit / 2 ? static_cast<double>(number) : HUGE_VAL;
}

inline val optionalOut(std::optional<int> number) { return number ? val(*number) : val::null(); }

// Adds the totals that only some objectives have to the fields of a Code or a TradeOffPoint.
template <class Result>
val withTotals(val out, const Result& result, Minimize minimize) {
  if (minimize != Minimize::kLength) out.set("ones", result.ones);
  if (minimize == Minimize::kOutcomeCost) out.set("outcomeCost", result.outcomeCost);
  out.set("paperCutShort", result.paperCutShort);
  return out;
}

inline val wordsOut(const Codewords& words) {
  const val bytes =
      view(reinterpret_cast<const unsigned char*>(words.bits.data()), words.bits.size());
  return object({{"text", val::global("TextDecoder").new_().call<val>("decode", bytes)},
                 {"starts", copyOut(words.starts)},
                 {"order", copyOut(words.order)}});
}

}  // namespace few_ones
