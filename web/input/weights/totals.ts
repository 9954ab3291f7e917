import { show } from '../../model/failure.js';
import type { Dialogue } from '../common/dialogue.js';
import type { Entries } from '../common/grid.js';
import { isTotalName } from '../common/vocabulary.js';

/** Where the entries begin and end without a total. It comes first or last, and is the sum. */
export function withoutTotals(
  { symbols, lines, verbatim }: Entries,
  weights: number[],
  dialogue: Dialogue,
): [number, number] {
  const { length } = weights;
  if (!symbols || verbatim || length < 2) return [0, length];
  const sum = weights.reduce((total, weight) => total + weight, 0);
  // Shares that were rounded for print add up only roughly.
  const slack = weights.every(Number.isInteger) ? 0 : 0.02;
  const areSums = (places: number[]): boolean =>
    places.every((i) => {
      const weight = weights[i] ?? 0;
      return weight > 0 && Math.abs(sum - (places.length + 1) * weight) <= slack * weight;
    });
  const last = length - 1;
  const ends = length > 2 ? [[last], [0], [0, last]] : [[last]];
  const isNamed = (i: number): boolean => symbols[i] === '' || isTotalName(symbols[i] ?? '');
  // A name that is not known here, but is longer than any symbol, may be a total's.
  const standsOut = ([i = 0, other]: number[]): boolean =>
    !other &&
    length > 3 &&
    symbols.every((name, j) => j === i || name.length < (symbols[i]?.length ?? 0));
  const sums = ends.filter(areSums);
  const named = sums.find((places) => places.every(isNamed));
  const totals = named ?? sums.find(standsOut);

  if (totals) {
    const [place = 0] = totals;
    const [name, line] = [show(symbols[place] ?? ''), lines[place]];
    const chosen = dialogue.setting('total', ['kept', 'skipped']);
    const pinned = dialogue.number(place ? 'to' : 'from') === line && lines[0] !== lines[last];
    if (chosen ? chosen === 'kept' : !named || pinned) {
      dialogue.notes.push(
        `Line ${line}: kept ${name} as a symbol, though it is the sum of the others.`,
      );
      dialogue.offer('total', 'skipped', `${name} as the total`);
      return [0, length];
    }
    for (const i of totals) dialogue.notes.push(`Skipped the total on line ${lines[i]}.`);
    if (symbols[place]) dialogue.offer('total', 'kept', `${name} as a symbol`);
    dialogue.seen.totals = totals;
    return [Number(totals.includes(0)), totals.includes(last) ? last : length];
  }
  const largest = weights.reduce(
    (best, weight, i) => (weight > (weights[best] ?? 0) ? i : best),
    0,
  );
  const name = symbols[largest] ?? '';
  if (isTotalName(name)) {
    const reason = areSums([largest]) ? 'does not come last' : 'is not the sum of the others';
    dialogue.notes.push(
      `Line ${lines[largest]}: kept ${show(name)} as a symbol, since it ${reason}.`,
    );
  }
  return [0, length];
}
