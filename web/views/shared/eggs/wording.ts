import type { EggGame, Standing } from '../../../../wasm/byHand.js';
import { count, formatNumber, formatRange } from '../../../model/format.js';

function floorsFrom(low: number, high: number): string {
  return `${low === high ? 'floor' : 'floors'} ${formatRange(low, high)}`;
}

export function describeFinding(lowest: number, floors: number): string {
  return lowest > floors
    ? 'The egg survives every floor.'
    : `The lowest floor that breaks it is ${formatNumber(lowest)}.`;
}

/** The opponent's last answer, and what follows from it. */
export function describeStanding({ floor, broke, low, high }: Standing, floors: number): string {
  const answer = floor
    ? `From floor ${formatNumber(floor)} it ${broke ? 'breaks' : 'survives'}. `
    : '';
  const known =
    low === high ? describeFinding(low, floors) : `In doubt: ${floorsFrom(low, high - 1)}.`;
  return answer + known;
}

/** How the game has ended. With `coach`, also how it stands against the best play. */
export function describeEnding({ standings, ending, slip }: EggGame, coach: boolean): string {
  const best = count(standings[0].needed, 'drop');
  const verdict = {
    open: coach && !slip ? `You can do it in ${best}.` : '',
    won: 'You win: nobody can be sure of it in fewer drops.',
    late: 'Found, but it can be done in fewer drops.',
    lost: 'You lose: no egg is left to settle it.',
  }[ending];
  const before = coach && slip && standings[slip - 1];
  if (!before) return verdict;
  return `${verdict} To be sure of finishing in ${best}, drop ${slip} had to be from ${floorsFrom(before.goodFrom, before.goodTo)}.`.trim();
}
