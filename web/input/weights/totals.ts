import { show } from '../../model/failure.js';
import type { Entries } from '../common/grid.js';
import { isTotalName } from '../common/vocabulary.js';

/** How many entries remain without the total. It has to come last, and to be the sum. */
export function countBeforeTotal(entries: Entries, weights: number[], notes: string[]): number {
  const { symbols, lines, verbatim } = entries;
  const count = weights.length;
  if (!symbols || verbatim || count < 2) return count;
  const sum = weights.reduce((total, weight) => total + weight, 0);
  // Shares that were rounded for print add up only roughly.
  const slack = weights.every(Number.isInteger) ? 0 : 0.02;
  const isSum = (weight: number): boolean => Math.abs(sum - 2 * weight) <= slack * weight;
  const [label = '', last = 0] = [symbols.at(-1), weights.at(-1)];
  if ((label.trim() === '' ? label === '' : isTotalName(label)) && last > 0 && isSum(last)) {
    notes.push(`Skipped the total on line ${lines.at(-1)}.`);
    return count - 1;
  }
  const largest = weights.reduce(
    (best, weight, i) => (weight > (weights[best] ?? 0) ? i : best),
    0,
  );
  const name = symbols[largest] ?? '';
  if (isTotalName(name)) {
    const reason = largest === count - 1 ? 'is not the sum of the others' : 'does not come last';
    notes.push(`Line ${lines[largest]}: kept ${show(name)} as a symbol, since it ${reason}.`);
  }
  return count;
}
