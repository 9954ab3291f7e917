#include "core/codewords.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>
#include <functional>
#include <numeric>

#include "core/error.hpp"
#include "core/progress.hpp"

namespace few_ones {
namespace {

constexpr int kPieceBits = 40;

// The last 1 to 40 bits of a word, behind a leading 1. Above them stands the number of the whole
// piece that comes before.
struct Piece {
  static constexpr std::uint64_t kWhole = std::uint64_t{1} << kPieceBits;
  std::uint64_t packed;

  static Piece after(std::uint64_t before) { return {before * 2 * kWhole + 1}; }
  [[nodiscard]] std::uint64_t bits() const { return packed % (2 * kWhole); }
  [[nodiscard]] int before() const { return static_cast<int>(packed / (2 * kWhole)); }
  [[nodiscard]] int size() const { return 63 - std::countl_zero(bits()); }
  [[nodiscard]] Piece plus(int bit) const { return {packed + bits() + bit}; }
};

struct WholePiece {
  Piece piece;
  int end;  // the length of the word so far
};

// Writes a piece eight letters at a time, and fills it up to kPieceBits with 0s.
void spell(Piece piece, char* out) {
  static constexpr auto kSpelt = [] {
    std::array<std::array<char, 8>, 256> table{};
    for (int byte = 0; byte < 256; ++byte) {
      for (int place = 0; place < 8; ++place) {
        const int bit = (byte >> (7 - place)) & 1;
        table[byte][place] = bit == 1 ? '1' : '0';
      }
    }
    return table;
  }();
  const std::uint64_t bits = piece.bits() << (kPieceBits - piece.size());
  for (int at = 0; at < kPieceBits; at += 8) {
    const std::uint64_t byte = (bits >> (kPieceBits - 8 - at)) & 255;
    std::memcpy(out + at, kSpelt[byte].data(), 8);
  }
}

}  // namespace

void requireWritable(std::int64_t bits) {
  if (bits <= kMaxBits) return;
  throw InputError(Failure::kTooLarge,
                   "The codewords would take at least " + grouped(bits) +
                       " bits in all, and a result holds " + grouped(kMaxBits) +
                       ". Allow more ones, which makes them shorter, or use fewer symbols.");
}

Codewords blankWords(std::span<const int> lengths) {
  requireWritable(std::accumulate(lengths.begin(), lengths.end(), std::int64_t{0}));
  Codewords words;
  words.starts.resize(lengths.size() + 1);
  std::partial_sum(lengths.begin(), lengths.end(), words.starts.begin() + 1);
  words.bits.reserve(words.starts.back() + kPieceBits);
  words.bits.assign(words.starts.back(), '0');
  return words;
}

// The leaves come in no useful order, and writing letters all over a large string is slow. So the
// words are first gathered as bits, and then spelt out from the first symbol to the last.
Codewords codewordsOf(const Tree& tree, const KeepGoing& keepGoing) {
  const int n = tree.leaves();
  if (n >= kStepsPerCall) keepGoing(0);
  std::vector<WholePiece> whole(1);  // the first is empty, and comes before every word
  std::vector<Piece> lastPieces(n);
  const auto extend = [&](Piece piece, int /*node*/, int bit) {
    if (piece.bits() < Piece::kWhole) return piece.plus(bit);
    whole.push_back({piece, whole[piece.before()].end + kPieceBits});
    return Piece::after(whole.size() - 1).plus(bit);
  };
  passDown(tree, Piece::after(0), extend,
           [&](int symbol, Piece piece) { lastPieces[symbol] = piece; });

  std::vector<int> lengths(n);
  std::transform(lastPieces.begin(), lastPieces.end(), lengths.begin(),
                 [&](Piece last) { return whole[last.before()].end + last.size(); });
  Codewords words = blankWords(lengths);
  words.bits.append(kPieceBits, '0');
  char* word = words.bits.data();
  Pacer pacer(keepGoing, n + std::ssize(words.bits) / kPieceBits);
  for (int symbol = 0; symbol < n; ++symbol) {
    for (Piece piece = lastPieces[symbol];; piece = whole[piece.before()].piece) {
      spell(piece, word + whole[piece.before()].end);
      if (piece.before() == 0) break;
    }
    word += lengths[symbol];
    pacer.advanceAt(symbol);
    if (lengths[symbol] >= kPieceBits) pacer.advance(lengths[symbol] / kPieceBits);
  }
  words.bits.resize(words.starts.back());
  return words;
}

std::vector<int> lengthsOf(const Codewords& words) {
  std::vector<int> lengths(words.starts.size() - 1);
  std::transform(words.starts.begin() + 1, words.starts.end(), words.starts.begin(),
                 lengths.begin(), std::minus());
  return lengths;
}

}  // namespace few_ones
