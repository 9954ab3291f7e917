#include <algorithm>
#include <cmath>
#include <vector>

#include "core/error.hpp"
#include "core/game.hpp"
#include "tests/core/support.hpp"

namespace few_ones::testing {
namespace {

// The fewest drops that settle so many floors in doubt, trying every drop.
std::int64_t minimax(std::int64_t doubt, std::int64_t eggs) {
  if (doubt == 0) return 0;
  std::int64_t best = kNoLimit;
  for (int below = 0; below < doubt && eggs > 0; ++below) {
    best = std::min(best, 1 + std::max(minimax(below, eggs - 1), minimax(doubt - below - 1, eggs)));
  }
  return best;
}

void checkLastDrop(const game::Standing& before, const game::Standing& now) {
  const std::int64_t floor = now.floor;
  bool breaks = floor >= before.high;
  if (before.low <= floor && floor < before.high) {
    breaks = minimax(floor - before.low, before.eggs - 1) >
             minimax(before.high - floor - 1, before.eggs);
  }
  REQUIRE(now.broke == breaks);
  REQUIRE(now.eggs == before.eggs - (breaks ? 1 : 0));
  REQUIRE(now.low == (breaks ? before.low : std::max(before.low, floor + 1)));
  REQUIRE(now.high == (breaks ? std::min(before.high, floor) : before.high));
  REQUIRE((now.needed < before.needed) == (before.goodFrom <= floor && floor <= before.goodTo));
}

// Checks every game that goes on from these drops, to one past the best, and counts those won.
int winsFrom(int floors, int eggs, std::vector<double>& drops, std::optional<int> slip) {
  const game::EggGame played = game::dropEggs(floors, eggs, drops);
  const int made = static_cast<int>(drops.size());
  REQUIRE(std::ssize(played.standings) == made + 1);
  const game::Standing& now = played.standings.back();
  const std::int64_t best = played.standings[0].needed;
  REQUIRE(now.needed == minimax(now.high - now.low, now.eggs));
  if (made > 0) checkLastDrop(played.standings[made - 1], now);

  int wins = 0;
  if (!slip && played.slip) slip = made;
  if (now.low == now.high) {
    REQUIRE(made >= best);
    REQUIRE(played.ending == (made == best ? game::Ending::kWon : game::Ending::kLate));
    wins = made == best ? 1 : 0;
  } else if (now.eggs == 0) {
    REQUIRE(played.ending == game::Ending::kLost);
  } else {
    REQUIRE(played.ending == game::Ending::kOpen);
    for (int floor = 1; floor <= floors && made <= best; ++floor) {
      drops.push_back(floor);
      wins += winsFrom(floors, eggs, drops, slip);
      drops.pop_back();
    }
  }
  REQUIRE(played.slip == slip);
  REQUIRE((wins == 0) == slip.has_value());
  return wins;
}

}  // namespace

TEST_CASE("eggs: every short game has the answers, the ending and the slip that minimax gives") {
  for (int eggs = 1; eggs <= 4; ++eggs) {
    for (int floors = 0; floors <= (eggs == 1 ? 5 : 7); ++floors) {
      std::vector<double> drops;
      CHECK(winsFrom(floors, eggs, drops, std::nullopt) > 0);
    }
  }
}

TEST_CASE("eggs: the egg survives a tie, and drops after the end are not played") {
  const std::vector<double> drops{14, 27, 39, 50, 60, 69, 77, 84, 90, 85, 86, 87, 88, 89, 1, 2};
  const game::EggGame played = game::dropEggs(100, 2, drops);
  CHECK(played.ending == game::Ending::kWon);
  CHECK(played.standings.size() == 15);
  for (const game::Standing& at : played.standings) CHECK(at.broke == (at.floor == 90));
  CHECK(game::dropEggs(100, 2, std::vector<double>{50, 25, 12}).ending == game::Ending::kLost);
}

TEST_CASE("eggs: good drops win in the tallest tower") {
  Random random(5);
  for (const Cost eggs : {Cost{9}, Cost{30}, kNoLimit}) {
    std::vector<double> drops;
    game::EggGame played = game::dropEggs(game::kMaxNumbers - 1, eggs, drops);
    while (played.ending == game::Ending::kOpen) {
      const game::Standing& now = played.standings.back();
      drops.push_back(static_cast<double>(random.between(0, 1) == 0 ? now.goodFrom : now.goodTo));
      played = game::dropEggs(game::kMaxNumbers - 1, eggs, drops);
    }
    CHECK(played.ending == game::Ending::kWon);
    CHECK(std::ssize(drops) == game::start(game::kMaxNumbers, eggs).questions);
  }
}

TEST_CASE("eggs: a drop from no floor, no egg and too many floors are refused") {
  for (const double floor : {0.0, 11.0, 1.5, std::nan("")}) {
    CHECK_THROWS_WITH_AS(game::dropEggs(10, 2, std::vector{4.0, floor}),
                         "Drop 2 is not from a floor between 1 and 10.", InputError);
  }
  CHECK_THROWS_AS(game::dropEggs(10, 0, {}), InputError);
  CHECK_THROWS_AS(game::dropEggs(kNoLimit, 2, {}), InputError);
}

}  // namespace few_ones::testing
