#pragma once

// Helpers for codewords that do not come from a tree, but from a list of lengths or from a user.

#include <cstdint>
#include <string_view>

#include "core/codewords.hpp"

namespace few_ones {

// Sorts the symbols that `order` lists by their codewords.
void sortWords(Codewords& words);

std::int64_t onesIn(std::string_view word);

}  // namespace few_ones
