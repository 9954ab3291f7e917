// The sentences of the solutions.

import type {
  DecodeExercise,
  LengthsExercise,
  TableExercise,
} from '../../../../wasm/practice/records.js';
import type { TableCell } from '../../../../wasm/types.js';
import { cellName } from '../../../model/exercises.js';
import { describeFinding } from '../../../model/feedback.js';
import { count, formatNumber } from '../../../model/format.js';
import type {
  SolvedCell,
  SolvedCode,
  SolvedGame,
  SolvedLengths,
  SolvedMessage,
} from '../../../tasks/solutions.js';

export const UNFINISHED = 'Your tree is not finished.';

/** How a finished code differs from the best one that is shown beside it. */
export function compareCodes(symbols: string[], { attempt, differing }: SolvedCode): string {
  if (!attempt) return UNFINISHED;
  if (attempt.right) return 'Your code is one of the best codes.';
  const names = differing.map((symbol) => symbols[symbol]).join(', ');
  const difference =
    differing.length === 0
      ? 'Your lengths are the same as in the best tree, so only the bits have to change.'
      : `The lengths differ for the marked ${differing.length === 1 ? 'symbol' : 'symbols'}: ${names}.`;
  return `${describeFinding(attempt)} ${difference}`;
}

/** A step for each length, from the shortest up to the last one or the one that does not fit. */
export function placingSteps(
  { lengths }: LengthsExercise,
  { shortfall }: SolvedLengths,
): { length: number; sentence: string }[] {
  const levels = [...new Set(lengths)].filter((each) => each <= (shortfall ?? each));
  return levels
    .sort((a, b) => a - b)
    .map((length) => {
      const needed = `Length ${length} has ${count(lengths.filter((each) => each === length).length, 'codeword')}`;
      if (length === shortfall) {
        return {
          length,
          sentence: `${needed}, but too few allowed nodes are still free at that length.`,
        };
      }
      const choice =
        length === Math.max(...lengths)
          ? 'No codeword is longer, so any allowed free nodes will do.'
          : 'Take the allowed free nodes with the most ones, because they have the least room below them.';
      return { length, sentence: `${needed}. ${choice}` };
    });
}

export function cellStep(
  { symbols }: TableExercise,
  blank: TableCell,
  { value, weight, splits, own }: SolvedCell,
): string {
  const name = cellName(blank);
  const yours = own
    ? `Your value, ${formatNumber(own.value)}, is ${own.right ? 'right' : 'wrong'}. `
    : '';
  const split = splits.find(({ best }) => best);
  if (!split) return `${yours}A single symbol needs no bits, so ${name} = 0.`;
  const sum = [weight, split.left, split.right].map(formatNumber).join(' + ');
  const which = splits.length === 1 ? 'The only allowed split' : 'A best split';
  return `${yours}The symbols weigh ${formatNumber(weight)} together. ${which} is before “${symbols[split.k - 1]}”, so ${name} = ${sum} = ${formatNumber(value)}.`;
}

export function readingStep(
  { symbols, codewords }: DecodeExercise,
  { message, rightSymbols, misread }: SolvedMessage,
  at: number,
): string {
  const symbol = message[at] ?? '';
  const step = `path ${codewords[symbols.indexOf(symbol)]} leads from the root to “${symbol}”`;
  if (at < rightSymbols) return `The ${step}, as in your message.`;
  if (at === rightSymbols && misread !== undefined)
    return `You read “${misread}” here, but the ${step}.`;
  return `The ${step}.`;
}

export function droppingStep({ drops, kept, standings, lostAt }: SolvedGame, at: number): string {
  const floor = formatNumber(drops[at] ?? 0);
  if (at < kept) return `You dropped from floor ${floor}, and that was a good choice.`;
  const { low, high, eggs } = standings[at] ?? standings[0];
  const yours =
    at === kept && lostAt !== undefined
      ? `Your drop from floor ${formatNumber(lostAt)} lost the game. `
      : '';
  if (high - low === 1)
    return `${yours}Drop from floor ${floor}, the only floor that is still unknown.`;
  if (eggs === 1) {
    return `${yours}Drop from floor ${floor}, the lowest unknown floor. Your last egg must not skip a floor.`;
  }
  return `${yours}Drop from floor ${floor}, and no higher. If the egg breaks, ${count(drops.length - at - 1, 'more drop')} must be enough for the floors below.`;
}
