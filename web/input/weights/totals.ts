import { show } from '../../model/failure.js';
import type { Dialogue } from '../common/dialogue.js';
import type { Entries } from '../common/grid.js';
import { isTotalName } from '../common/vocabulary.js';

/** Where the entries begin and end without a total. It comes first or last, and is the sum. */
export function withoutTotals(
  entries: Entries,
  weights: number[],
  dialogue: Dialogue,
  [from, to] = [0, weights.length],
): [number, number] {
  const { symbols, lines, verbatim } = entries;
  if (!symbols || verbatim || to - from < 2) return [from, to];
  const last = to - 1;
  const inside = weights.slice(from, to);
  const sum = inside.reduce((total, weight) => total + weight, 0);
  // Shares that were rounded for print add up only roughly.
  const slack = inside.every(Number.isInteger) ? 0 : 0.02;
  const areSums = (places: number[]): boolean =>
    places.every((i) => {
      const weight = weights[i] ?? 0;
      return weight > 0 && Math.abs(sum - (places.length + 1) * weight) <= slack * weight;
    });
  const isNamed = (i: number): boolean => symbols[i] === '' || isTotalName(symbols[i] ?? '');
  // A name that is not known here, but is longer than any symbol, may be a total's.
  const standsOut = ([i = 0, other]: number[]): boolean =>
    !other &&
    inside.length > 3 &&
    symbols.every((name, j) => j === i || name.length < (symbols[i]?.length ?? 0));
  const sums = (inside.length > 2 ? [[last], [from], [from, last]] : [[last]]).filter(areSums);
  const named = sums.find((places) => places.every(isNamed));
  const totals = named ?? sums.find(standsOut);
  const noteKept = (i: number, reason: string): void => {
    dialogue.notes.push(`Line ${lines[i]}: kept ${show(symbols[i] ?? '')} as a symbol, ${reason}.`);
  };

  if (!totals) {
    const largest = from + inside.indexOf(inside.reduce((a, b) => Math.max(a, b)));
    const reason = areSums([largest]) ? 'does not come last' : 'is not the sum of the others';
    if (isTotalName(symbols[largest] ?? '')) noteKept(largest, `since it ${reason}`);
    return [from, to];
  }
  const [place = 0] = totals;
  const name = symbols[place] ?? '';
  const chosen = dialogue.setting('total', ['kept', 'skipped']);
  const end = dialogue.number(place === last ? 'to' : 'from');
  const pinned = end === lines[place] && lines[from] !== lines[last];
  if (chosen ? chosen === 'kept' : !named || pinned) {
    noteKept(place, 'though it is the sum of the others');
    dialogue.offer('total', 'skipped', `${show(name)} as the total`);
    return [from, to];
  }
  for (const i of totals) dialogue.notes.push(`Skipped the total on line ${lines[i]}.`);
  // A last row that is blank or says “Total” leaves no doubt.
  if (place < last || !/^$|total/i.test(name)) {
    dialogue.offer('total', 'kept', `${show(name)} as a symbol`);
  }
  dialogue.seen.totals.push(...totals);
  const rest: [number, number] = [
    totals.includes(from) ? from + 1 : from,
    totals.includes(last) ? last : to,
  ];
  // A total that was added later may have summed an earlier one.
  const again = dialogue.seen.totals.length < 2 && (isNamed(rest[0]) || isNamed(rest[1] - 1));
  return again ? withoutTotals(entries, weights, dialogue, rest) : rest;
}
