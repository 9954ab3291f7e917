// What stands above and below a table: titles, the header and footnotes. A row that could be an
// entry with a mistake in it is never taken for one of these, so that the mistake gets its message.

import { holdsNumber, type InputCell, isFilled, isQuoted, textOf } from '../table/cell.js';
import { SAMPLE_ROWS } from '../table/column.js';
import { hasNumber, isNamedHeader, type Row, rowText, widthOf } from '../table/row.js';
import { resemblesNumber } from '../tokens/numerals.js';
import { isCaptionWord, isSymbolName, isTotalName, weightRank } from '../tokens/vocabulary.js';
import type { Roles } from './chooseColumns.js';

export interface Layout extends Roles {
  /** The width of most rows. */
  width: number;
  header?: Row | undefined;
  headings: string[];
  separator?: string | undefined;
}

/** A first line that ends in a number looks like a row, but a title stands apart from the rest. */
function hasCaption(rows: Row[]): boolean {
  const [row, next] = rows;
  if (!row || !next || next.line <= row.line + 1) return false;
  const isPhrase = ({ cells: [cell] }: Row): boolean =>
    typeof cell === 'string' && /\S \S/.test(cell);
  if (rows.slice(1, SAMPLE_ROWS).some((other) => hasNumber(other) && isPhrase(other))) return false;
  return isPhrase(row) || isCaptionWord(textOf(row.cells[0]));
}

/** The first row with a number that is not part of a title. */
export function firstNumberRow(rows: Row[]): number {
  const header = rows.slice(0, 12).findIndex(isNamedHeader);
  // Two rows with numbers above a header may be a title and a date. More are a table of their own.
  const headed = header >= 0 && rows.slice(0, header).filter(hasNumber).length <= 2;
  const from = headed ? header + 1 : Number(hasCaption(rows));
  const first = rows.findIndex((row, i) => i >= from && hasNumber(row));
  return first < 0 ? rows.findIndex(hasNumber) : first;
}

/** How many of the rows before `start`, the first with a number, are titles and headers. */
export function countAbove(rows: Row[], start: number, layout: Layout): number {
  const { header, headings, symbol = -1, weight, width, separator } = layout;
  const named = header && isNamedHeader(header) ? rows.indexOf(header) : -1;
  const sample = rows.slice(start, start + SAMPLE_ROWS);
  const longest = Math.max(...sample.map(({ cells }) => textOf(cells[symbol]).length));
  const entry = rows.slice(0, start).findIndex((row, i) => {
    if (i <= named || (i === 0 && hasCaption(rows))) return false;
    const weightText = textOf(row.cells[weight]).trim();
    if (header && named >= 0 && widthOf(header) >= width) {
      // Only units or types, such as <int>, come between a full header and its rows.
      const isUnit = (cell: InputCell): boolean => /^(?:[<([]\D.*|-|)$/.test(textOf(cell).trim());
      return !row.cells.every(isUnit) && weightRank(weightText) === 0;
    }
    if (row.cells.some((cell) => isSymbolName(textOf(cell)))) return false;
    if (isWrittenByProgram(row, rows[i - 1], separator)) return false;
    if (row === header && headings[symbol] === '' && !resemblesNumber(weightText)) return false;
    if (weightText && widthOf(row) > Math.min(1, width - 1)) {
      return isMistyped(weightText) && widthOf(row) <= width + 1;
    }
    return isShortRow(rowText(row), longest);
  });
  return entry < 0 ? start : entry;
}

/** R makes up names for its columns. pandas prints the name of its index on a line full of blanks. */
function isWrittenByProgram(row: Row, above: Row | undefined, separator?: string): boolean {
  const text = rowText(row);
  if (above?.indented && textOf(row.untrimmed?.[0]).startsWith(`${text}  `)) return true;
  const exported = separator === '\t' || isQuoted(row.cells[0]);
  return /^(?:V1 V2|\[,?1,?\])/.test(text) || (exported && text === 'x');
}

function isMistyped(weight: string): boolean {
  return resemblesNumber(weight) || (/\d|^[,;.]$/.test(weight) && weightRank(weight) === 0);
}

/** Whether the text is a symbol alone, or a symbol and its weight with the wrong separator. */
function isShortRow(text: string, longestSymbol: number): boolean {
  const [word = '', next, third] = text.split(/[\s,;:=]+/, 3);
  const alone = !next || (third === undefined && resemblesNumber(next));
  return alone && word.length <= longestSymbol && !isCaptionWord(word) && weightRank(word) < 2;
}

/** Only a phrase is taken for a footnote: anything shorter may be a row that lost its weight. */
export function isFootnote(row: Row, previous: Row | undefined, layout: Layout): boolean {
  const spaced = layout.separator === ' ';
  const weightText = textOf(row.cells[layout.weight]);
  const words = rowText(row).split(' ');
  const incomplete = spaced ? widthOf(row) !== layout.width : !isFilled(weightText);
  if (incomplete && isTotalName(words[0])) return true;
  if (!spaced && !incomplete) return false;
  if (/^\p{L}{4,}: \p{L}{2}/u.test(words.join(' ')) && words.length > 2) return true;
  if (holdsNumber(weightText) || resemblesNumber(weightText)) return false;
  const apart = previous !== undefined && row.line > previous.line + 1;
  return words.length > (spaced ? layout.width : 2) + Number(!apart);
}
