import { invalid, show } from '../../model/failure.js';
import type { Dialogue } from '../reading/dialogue.js';
import type { Entries } from '../table/entries.js';
import { UNCALCULATED } from '../tokens/numerals.js';
import { isTotalName } from '../tokens/vocabulary.js';

/** The entries from the first index up to the second. */
type Span = [number, number];

const ADVICE = 'Open the workbook in a spreadsheet program, recalculate it and save it again.';
const COLUMN_SUM = /=(?:SUM\(|SUBTOTAL\(\d+[,;])\$?([A-Z]+)\$?(\d+):\$?\1\$?(\d+)\)$/i;

/** Skips a total whose formula has no value, and refuses any other formula that has none. */
export function withoutFormulas({ symbols, weights, lines }: Entries, dialogue: Dialogue): Span {
  const span: Span = [0, weights.length];
  const isFormula = (text = ''): boolean => text.startsWith(UNCALCULATED);
  for (const i of [weights.length - 1, 0]) {
    const [, , top, bottom] = COLUMN_SUM.exec(weights[i] ?? '') ?? [];
    const others = i ? [lines[0] ?? 0, lines[i - 1] ?? 0] : [lines[1] ?? 0];
    const sumsOthers = others.every((line) => line >= Number(top) && line <= Number(bottom));
    if (!isFormula(weights[i]) || !(sumsOthers || isTotalName(symbols?.[i]))) continue;
    dialogue.notes.push(`Skipped the total on line ${lines[i]}.`);
    dialogue.report?.({ totals: [i] });
    weights[i] = '0';
    span[i ? 1 : 0] = i || 1;
  }
  for (const column of [weights, symbols ?? []]) {
    const at = column.findIndex(isFormula);
    if (at < 0) continue;
    const formula = show(column[at]?.replace(UNCALCULATED, '=') ?? '');
    throw invalid(`Line ${lines[at]}: the formula ${formula} has never been calculated. ${ADVICE}`);
  }
  return span;
}

/** The entries without their total, which comes first or last and is the sum of the others. */
export function withoutTotals(
  entries: Entries,
  weights: number[],
  [from, to]: Span,
  dialogue: Dialogue,
): Span {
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
  const isNamed = (i: number): boolean => symbols[i] === '' || isTotalName(symbols[i]);
  // An unknown name that is longer than any symbol may be a word for “total” in another language.
  const standsOut = ([i = 0, other]: number[]): boolean => {
    const { length } = symbols[i] ?? '';
    return !other && to - from > 3 && symbols.every((name, j) => j === i || name.length < length);
  };
  const sums = (inside.length > 2 ? [[last], [from], [from, last]] : [[last]]).filter(areSums);
  const named = sums.find((places) => places.every(isNamed));
  const totals = named ?? sums.find(standsOut);
  const noteKept = (i: number, reason: string): void => {
    dialogue.notes.push(`Line ${lines[i]}: kept ${show(symbols[i] ?? '')} as a symbol, ${reason}.`);
  };

  if (!totals) {
    const largest = from + inside.indexOf(inside.reduce((a, b) => Math.max(a, b)));
    const reason = areSums([largest]) ? 'does not come last' : 'is not the sum of the others';
    if (isTotalName(symbols[largest])) noteKept(largest, `since it ${reason}`);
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
  dialogue.report?.({ totals });
  const rest: Span = [totals.includes(from) ? from + 1 : from, totals.includes(last) ? last : to];
  // A total that was added later may have summed an earlier one.
  const again =
    rest[1] - rest[0] === weights.length - 1 && (isNamed(rest[0]) || isNamed(rest[1] - 1));
  return again ? withoutTotals(entries, weights, rest, dialogue) : rest;
}
