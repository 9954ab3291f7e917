import { type Entries, type Grid, isFilled, rowText, textOf } from './grid.js';

/** The header of the app's own CSV. It tells the reader that the cells below it are guarded. */
export const EXPORT_COLUMNS = ['symbol', 'weight', 'probability', 'codeword', 'length', 'ones'];

/** What a spreadsheet would run as a formula, trim, or turn into a number, a date or a truth. */
const NOT_KEPT_AS_TEXT =
  /^[=+\-@'\s\p{Cc}＝＋－＠]|^[.,(\p{Sc}]*\d|^(true|false)$|^[a-z]{3,9}[ -]?\d+$/iu;

/** A leading apostrophe is the mark of text in every spreadsheet. */
export function guard(text: string): string {
  return NOT_KEPT_AS_TEXT.test(text) ? `'${text}` : text;
}

/** A lone apostrophe is no guard: a spreadsheet has already taken the guard off. */
function unguard(text: string): string {
  return text.length > 1 && text.startsWith("'") ? text.slice(1) : text;
}

/** The entries of the app's own CSV, also after a spreadsheet has saved it again. */
export function exportedEntries({ rows, separator }: Grid, notes: string[]): Entries | undefined {
  const [header] = rows;
  if (!header || rowText(header) !== EXPORT_COLUMNS.join(' ')) return undefined;
  if (textOf(header.cells[0]) !== EXPORT_COLUMNS[0]) return undefined;
  const body = rows.slice(1);
  // Rows without a codeword were added by hand, and one of them may be a total.
  const verbatim = body.every(({ cells }) => isFilled(cells[3]));
  notes.push('Took the symbols and the weights from an exported code, and left out the rest.');
  return {
    symbols: body.map(({ cells }) => unguard(textOf(cells[0]))),
    weights: body.map(({ cells }) => textOf(cells[1])),
    lines: body.map(({ line }) => line),
    separator,
    pointIsDecimal: separator === ',' && body.every(({ cells }) => typeof cells[1] === 'string'),
    verbatim,
  };
}
