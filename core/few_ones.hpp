#pragma once

// The library's public calls. Start with buildCode() in core/build.hpp.
//
// A call that has no answer throws InputError. The caller must meet every "Requires" in a header.
// Asserts check those conditions only if NDEBUG is not defined. The default build is a Release
// build, which defines NDEBUG, so there a broken condition gives undefined behaviour.

#include "core/build.hpp"
#include "core/decode.hpp"
#include "core/error.hpp"
#include "core/frontier.hpp"
#include "core/game.hpp"
#include "core/lengths/check.hpp"
#include "core/practice/assess.hpp"
#include "core/practice/generate.hpp"
#include "core/practice/mark.hpp"
#include "core/proof/certify.hpp"
#include "core/review.hpp"
#include "core/steps.hpp"
#include "core/steps/alphabetic_story.hpp"
#include "core/steps/prefix_story.hpp"
#include "core/trade_off.hpp"
#include "core/word_list.hpp"
