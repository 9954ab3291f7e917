// Turns written weights into numbers. All the weights of a table share one decimal mark.

import { invalid, show } from '../../model/failure.js';
import type { Dialogue } from '../reading/dialogue.js';
import type { Entries } from '../table/entries.js';
import {
  type DecimalMark,
  FOOTNOTE_MARK,
  losesDigits,
  quotient,
  respell,
} from '../tokens/numerals.js';

const MARKED = new RegExp(`(?<=[\\d%]) ?${FOOTNOTE_MARK}$|(?<=%)[¹²³]$`);
const SHORT = { '.': /^\d+(?:\.\d+)?$/, ',': /^\d+$/ };

export function readNumbers(entries: Entries, inSheet: boolean, dialogue: Dialogue): number[] {
  const chosen = dialogue.setting('mark', ['point', 'comma']);
  dropFootnoteMarks(entries, dialogue.notes);
  const mark = chosen ? (chosen === 'point' ? '.' : ',') : decimalMark(entries, inSheet, dialogue);
  dialogue.report?.({ found: { mark: mark === '.' ? 'point' : 'comma' } });
  let rounded = 0;
  const values = entries.weights.map((text, i) => {
    // Nearly every weight of a long table is too short to have a fault or to lose a digit.
    if (text.length <= 15 && SHORT[mark].test(text)) return Number(text);
    const parts = respell(text, mark);
    if (!parts) throw notANumber(entries, i);
    const value = quotient(parts);
    const fault = faultOf(parts, value);
    if (fault) throw invalid(`${cite(entries, i)} ${fault}.`);
    const vanished = value === 0 && /^[^e]*[1-9]/.test(parts[0] ?? '');
    if ((vanished || parts.some(losesDigits)) && rounded++ === 0) {
      dialogue.notes.push(`${cite(entries, i)} has too many digits, and was read as ${value}.`);
    }
    return Math.abs(value);
  });
  if (rounded > 1) dialogue.notes.push(`In all, ${rounded} weights were rounded.`);
  return settlePercentages(entries, values, dialogue);
}

function dropFootnoteMarks(entries: Entries, notes: string[]): void {
  let marks = 0;
  entries.weights.forEach((text, i) => {
    // Nearly every weight ends in a digit, and that is quicker to test than the pattern.
    const last = text.charAt(text.length - 1);
    if ((last >= '0' && last <= '9') || !MARKED.test(text)) return;
    if (marks++ === 0) notes.push(`${cite(entries, i)} was read without its footnote mark.`);
    entries.weights[i] = text.replace(MARKED, '');
  });
  if (marks > 1) notes.push(`In all, ${marks} weights had such a mark.`);
}

function cite({ lines, weights }: Entries, i: number): string {
  return `Line ${lines[i]}: the weight ${show(weights[i] ?? '')}`;
}

function notANumber(entries: Entries, i: number): Error {
  if (entries.weights[i]?.trim()) return invalid(`${cite(entries, i)} is not a number.`);
  const symbol = entries.symbols?.[i];
  return invalid(`Line ${entries.lines[i]}: ${symbol ? show(symbol) : 'a symbol'} has no weight.`);
}

function faultOf(parts: string[], value: number): string | undefined {
  if (parts.some((part) => /^-[^e]*[1-9]/.test(part)))
    return 'is negative. A weight must be 0 or more';
  if (Number(parts[1]) === 0) return 'divides by zero';
  return Number.isFinite(value) ? undefined : 'is too large. Weights go up to about 1e308';
}

/** The first weight that needs each mark, and the first whose value depends on the mark. */
export function markEvidence(weights: readonly string[]): Record<DecimalMark | 'open', number> {
  const first = { '.': -1, ',': -1, open: -1 };
  weights.forEach((text, i) => {
    if (!/[.,]/.test(text)) return;
    // Once a mark is settled, only a weight that contradicts it is news.
    const settled = first['.'] >= 0 ? '.' : first[','] >= 0 && ',';
    if (settled && !text.includes(settled === '.' ? ',' : '.') && respell(text, settled)) return;
    const [point, comma] = [respell(text, '.'), respell(text, ',')];
    const kind = point && comma ? 'open' : point ? '.' : comma && ',';
    if (kind && first[kind] < 0) first[kind] = i;
  });
  return first;
}

function decimalMark(entries: Entries, inSheet: boolean, dialogue: Dialogue): DecimalMark {
  const { weights, lines, separator } = entries;
  // The numbers of a workbook were turned into text with decimal points.
  const ofCells = inSheet && !weights.some((text) => text.includes(','));
  if (entries.pointIsDecimal || ofCells) return '.';
  const { '.': point, ',': comma, open } = markEvidence(weights);
  if (point >= 0 && comma >= 0) {
    const [early, late] = [Math.min(point, comma), Math.max(point, comma)];
    const other = `${show(weights[early] ?? '')} on line ${lines[early]}. Write them all one way`;
    throw invalid(`${cite(entries, late)} uses points and commas differently from ${other}.`);
  }
  // A plain decimal point needs no note, but every comma does.
  const example =
    point >= 0 ? weights.find((text) => text.includes(',')) : weights[open < 0 ? comma : open];
  if (example === undefined) return '.';
  const readAs = (mark: DecimalMark): number => quotient(respell(example, mark) ?? []);
  const settle = (mark: DecimalMark): DecimalMark => {
    dialogue.notes.push(
      `Read ${show(example)} as ${readAs(mark)}, and the others in the same way.`,
    );
    return mark;
  };
  if (point >= 0 || comma >= 0) return settle(comma >= 0 ? ',' : '.');
  const fromSpreadsheet = separator === ';' || separator === '\t';
  const onlyPoints = !weights.some((text) => text.includes(','));
  // If every weight has such a point, the two readings differ only in scale.
  const harmless = !fromSpreadsheet || weights.every((text) => text.includes('.'));
  if (separator === ',' || (onlyPoints && harmless)) {
    dialogue.offer('mark', 'comma', `${example} as ${readAs(',')}`);
    return settle('.');
  }
  const question = `${cite(entries, open)} could have decimals or thousands. Which is right?`;
  return dialogue.choose<DecimalMark>(question, [
    { id: 'decimal-point', label: `${example} is ${readAs('.')}`, value: '.' },
    { id: 'decimal-comma', label: `${example} is ${readAs(',')}`, value: ',' },
  ]);
}

/** Beside 50%, 0.3 is a share, but 30 may be a percentage that lost its sign. */
function settlePercentages(entries: Entries, values: number[], dialogue: Dialogue): number[] {
  const isPercentage = (i: number): boolean => entries.weights[i]?.includes('%') ?? false;
  const bare = values.findIndex((value, i) => value > 0 && !isPercentage(i));
  if (bare < 0 || !values.some((_, i) => isPercentage(i))) return values;
  const fact = `${cite(entries, bare)} has no per cent sign, but others do.`;
  if (values.every((value, i) => value < 1 || isPercentage(i))) {
    dialogue.notes.push(`${fact} It was read as a share of 1.`);
    return values;
  }
  const divisor = dialogue.choose(`${fact} Which is right?`, [
    { id: 'all-percent', label: 'every weight is a percentage', value: 100 },
    { id: 'as-written', label: 'only weights with a sign are percentages', value: 1 },
  ]);
  return values.map((value, i) => (isPercentage(i) ? value : value / divisor));
}
