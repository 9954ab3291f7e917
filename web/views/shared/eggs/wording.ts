// The sentences of the game with eggs.

import type { EggGame, Standing } from '../../../../wasm/byHand.js';
import { count, formatNumber, formatRange } from '../../../model/format.js';

export function describeFinding(lowest: number, floors: number): string {
  return lowest > floors
    ? 'An egg survives every floor.'
    : `The lowest floor that breaks an egg is ${formatNumber(lowest)}.`;
}

/** The opponent's last answer, and what follows from it. */
export function describeStanding({ floor, broke, low, high }: Standing, floors: number): string {
  const answer = floor
    ? `From floor ${formatNumber(floor)} the egg ${broke ? 'breaks' : 'survives'}. `
    : '';
  if (low === high) return answer + describeFinding(low, floors);
  const range = formatRange(low, high - 1);
  return `${answer}${low === high - 1 ? `Floor ${range} is` : `Floors ${range} are`} still unknown.`;
}

/** How the game has ended. With `coach`, also how it stands against the best strategy. */
export function describeEnding({ standings, ending, slip }: EggGame, coach: boolean): string {
  const best = count(standings[0].needed, 'drop');
  const verdict = {
    open: coach && !slip ? `You can do it in ${best} in total.` : '',
    won: 'You win: no strategy can be sure with fewer drops.',
    late: 'You found the answer, but a better strategy needs fewer drops.',
    lost: 'You lose: no egg is left to find the answer.',
  }[ending];
  const before = coach && slip && standings[slip - 1];
  if (!before) return verdict;
  const { goodFrom, goodTo } = before;
  const floors = `${goodFrom === goodTo ? 'floor' : 'one of the floors'} ${formatRange(goodFrom, goodTo)}`;
  return `${verdict} To be sure of finishing in ${best}, drop ${slip} had to be from ${floors}.`.trim();
}
