// Splits lines into cells at a given separator. A CSV library would take no pattern as a separator,
// and would drop the quotes and the line numbers that the later stages need.

import { checkCells, checkRows, MAX_SYMBOLS } from '../limits.js';
import { holdsNumber, type InputCell, isFilled, textOf } from '../table/cell.js';
import type { Row } from '../table/row.js';
import { firstLines, lineCounter, lineEnd } from '../tokens/lines.js';
import { FOOTNOTE_MARK } from '../tokens/numerals.js';
import { doubledQuote, escapedQuote, isQuoteMark } from '../tokens/quotes.js';

export interface Separator {
  /** The separator as it is usually typed. A space stands for any run of blanks. */
  text: string;
  pattern: RegExp;
  /** Quotes follow CSV, where a backslash means nothing. */
  csv?: boolean;
  /** Every line is a row, no cell is trimmed, and only double quotes count as quotes. */
  raw?: boolean;
  /** These take the markup off a line before it is split, and off each cell after. */
  cleanLine?: (line: string) => string;
  cleanCell?: (cell: string) => string;
}

export const csv = (text: string): Separator => ({
  text,
  pattern: new RegExp(`\\u{${text.charCodeAt(0).toString(16)}}`, 'u'),
  csv: true,
});

const RULE = /^(?=.*?[-=─━═]{3})[-=+|: \t─-╿]+$|^\s*```\w*\s*$|^\s*\|[-:| ]+\|\s*$/;
const REMARK =
  /^\s*(?:(?:#+|\/\/) +\p{L}|(?:Name: .*)?(?:Length: \d+, )?dtype: \w+\s*$|\[\d+ rows x \d+ columns\]|\(\d+ rows?\)\s*$|sep=.\s*$)/u;
const MARKED_NUMBER = new RegExp(`[\\d%] ?${FOOTNOTE_MARK}`);
/** A footnote is a mark and a word, with no weight after them. */
const FOOTNOTE = new RegExp(
  `^\\s*${FOOTNOTE_MARK}:? ?\\p{L}{2}(?!.*[\\t,;:=] ?[\\d.]|\\S* [\\d.]\\S*$)`,
  'u',
);
const QUOTE_MARK = /["'“‘]/;

/** The `remarks` are comments, footnotes and the footers that programs print. */
export function splitCells(text: string, separator: Separator): Record<'rows' | 'remarks', Row[]> {
  const split = { rows: [] as Row[], remarks: [] as Row[] };
  const lineAt = lineCounter(text);
  const strings = quotesWords(text);
  const { raw } = separator;
  const marked = /[*†‡§[ᵃ]/.test(text) && MARKED_NUMBER.test(text);
  const needsCare = separator.text === '\t' ? /["'“‘]|[^\S\t]/ : /["'“‘\s]/;
  let total = 0;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = lineEnd(text, start);
    const content = text.slice(start, end);
    if (content === '' || RULE.test(content)) continue;
    const line = lineAt(start);
    if (!raw && (REMARK.test(content) || (marked && FOOTNOTE.test(content)))) {
      checkRows(split.remarks.push({ line, cells: [content] }));
      continue;
    }
    const clean = separator.cleanLine?.(content) ?? content;
    // Most lines of a long CSV file have no quotes and no blanks, and so need no more than this.
    const plain = separator.csv && !needsCare.test(clean);
    let cells: InputCell[];
    if (plain) cells = clean.split(separator.text, 2 * MAX_SYMBOLS);
    else if (!QUOTE_MARK.test(clean)) cells = clean.split(separator.pattern, 2 * MAX_SYMBOLS);
    else if (!separator.csv) [cells] = scanQuoted(clean, 0, separator, strings);
    else [cells, end] = scanQuoted(text, start, separator, strings);
    checkRows(cells.length);
    total += cells.length;
    checkCells(total);
    const untrimmed = raw || plain ? undefined : untrimmedCells(clean, cells, separator);
    if (!raw && !plain) cells = tidy(cells, separator);
    const indented = content.startsWith('  ');
    if (cells.some(isFilled)) checkRows(split.rows.push({ line, cells, indented, untrimmed }));
  }
  return split;
}

/** In a word list, 'n' is spelled with its apostrophes. They are quotes if most lines have them. */
function quotesWords(text: string): boolean {
  const lines = firstLines(text);
  const quoting = lines.filter(({ content }) => /(?:^|[\s,;:=])['‘“].{1,200}?['’”]/.test(content));
  return quoting.length * 2 >= lines.length;
}

/** The cells from `start` to the end of the row, and the position of that end. */
function scanQuoted(
  text: string,
  start: number,
  { pattern, csv, raw }: Separator,
  strings: boolean,
): [InputCell[], number] {
  const cells: InputCell[] = [];
  let end = lineEnd(text, start);
  /** The text up to the next separator, and the position after that. */
  const upToSeparator = (from: number, to: number): [string, number] => {
    const rest = text.slice(from, to);
    const found = pattern.exec(rest);
    return found ? [rest.slice(0, found.index), from + found.index + found[0].length] : [rest, -1];
  };
  for (let at = start; at >= 0; checkRows(cells.length)) {
    const [bare, afterBare] = upToSeparator(at, end);
    const open = at + bare.length - bare.trimStart().length;
    let cell: InputCell = bare;
    at = afterBare;
    for (const read of bare.trim() && isQuoteMark(text[open]) ? [escapedQuote, doubledQuote] : []) {
      const double = text[open] === '"';
      const quote = csv && (double || raw) && read === escapedQuote ? undefined : read(text, open);
      if (!quote || !(double || strings || /^(?:\s|\p{P})$/u.test(quote.quoted))) continue;
      const rowEnd = quote.end > end ? lineEnd(text, quote.end) : end;
      const [gap, after] = upToSeparator(quote.end, rowEnd);
      // A quote that does not span its whole cell is a character like any other.
      if (gap.trim()) continue;
      [cell, at, end] = [{ quoted: quote.quoted }, after, rowEnd];
      break;
    }
    cells.push(cell);
  }
  return [cells, end];
}

/** The cells of a line as they were written, if one that may be a symbol has blanks around it. */
function untrimmedCells(line: string, cells: InputCell[], separator: Separator): Row['untrimmed'] {
  if (separator.text === ' ') {
    if (!line.startsWith(' ') && !line.includes('  ')) return undefined;
    const gap = line.trimEnd().lastIndexOf(' ');
    return [gap < 0 ? line : line.slice(0, gap)];
  }
  const at = cells.findIndex((cell) => typeof cell === 'string' && cell !== cell.trim());
  const onlyWeight = at === cells.length - 1 && holdsNumber(textOf(cells[at]).trim());
  return at < 0 || onlyWeight || separator.cleanCell ? undefined : cells.slice();
}

/** Trims the cells. A cell of nothing but blanks stays, because it may be the symbol “ ”. */
function tidy(cells: InputCell[], { text, cleanCell }: Separator): InputCell[] {
  cells.forEach((cell, i) => {
    const trimmed = typeof cell === 'string' && cell.trim();
    if (trimmed) cells[i] = cleanCell ? cleanCell(trimmed) : trimmed;
  });
  // A copy has no spare capacity, which counts when there are a million of them.
  return (text === ' ' && cells.includes('') ? cells.filter(Boolean) : cells).slice();
}
