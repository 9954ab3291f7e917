#pragma once

// The library's public calls. Start with buildCode() in core/build.hpp. A call that has no answer
// throws InputError, and one that breaks a "Requires" in its header fails an assert.

#include "core/build.hpp"
#include "core/decode.hpp"
#include "core/error.hpp"
#include "core/game.hpp"
#include "core/lengths/check.hpp"
#include "core/practice/generate.hpp"
#include "core/practice/mark.hpp"
#include "core/proof/certify.hpp"
#include "core/review.hpp"
#include "core/steps.hpp"
#include "core/steps/alphabetic_story.hpp"
#include "core/steps/prefix_story.hpp"
#include "core/trade_off.hpp"
#include "core/word_list.hpp"
