// Takes the symbol and the weight from each row, and refuses a row that does not fit the others.

import { show } from '../../model/failure.js';
import { count } from '../../model/format.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled, textOf } from '../table/cell.js';
import { addEntry, type Entries, noEntries } from '../table/entries.js';
import { type Row, rowError, rowText, widthOf } from '../table/row.js';
import type { Layout } from './titlesAndFootnotes.js';

/** This matches what splitting leaves of a long arrow, of `:=` or of a row of dots. */
const LINK = /([^\s:])(?::+| [-=:<>~.…–—→ ]{1,99})$/;

export function collectRows(rows: Row[], layout: Layout, dialogue: Dialogue): Entries {
  const { symbol = -1, weight, header, headings, separator, named } = layout;
  const { notes } = dialogue;
  const ngrams = /gram/i.test(headings[symbol] ?? '');
  const entries = { ...noEntries(), untrimmed: [] as string[], ngrams, separator, named };
  const repeated: Row[] = [];
  const said = new Set<string>();
  const noteOnce = (row: Row, text: string, what: string): void => {
    if (!said.has(what)) notes.push(`Line ${row.line}: read ${show(text)} as ${what}.`);
    said.add(what);
  };
  const symbolOf = (row: Row): string => {
    const cell = row.cells[symbol] ?? '';
    if (typeof cell !== 'string') return cell.quoted;
    const written = row.untrimmed && textOf(row.untrimmed[symbol]);
    if (written?.trim() === cell.trim()) entries.untrimmed[entries.lines.length] = written;
    if (cell !== '' && !isFilled(cell)) {
      noteOnce(row, cell, 'a symbol');
      return cell.startsWith(' ') ? ' ' : cell;
    }
    const joined = separator === ' ' && cell.includes(' ') && !LINK.test(cell);
    if (joined) noteOnce(row, cell, 'one symbol');
    if (/^"./.test(cell)) noteOnce(row, cell, 'a symbol, with its quotation mark');
    return cell;
  };
  dialogue.report?.({ rows });
  for (const row of rows) {
    if (header && row !== header && isSameRow(row, header, weight)) repeated.push(row);
    else {
      checkFit(row, layout);
      addEntry(entries, symbolOf(row), textOf(row.cells[weight]), row.line);
    }
  }
  dialogue.skip('the header where it repeats', repeated);
  // Only brackets give rows without a separator, and a program wrote their bare numbers.
  const pointIsDecimal = !separator && rows.every(({ cells }) => typeof cells[weight] === 'string');
  // In `a: 45 (64%)` only blanks separate all the cells, which leaves the colon with the symbol.
  const typed = /^[- =:]/.test(separator ?? '') && entries.symbols.length > 1;
  if (typed && entries.symbols.every((text) => LINK.test(text))) {
    entries.symbols = entries.symbols.map((text) => text.replace(LINK, '$1'));
    entries.untrimmed = [];
  }
  return { ...entries, pointIsDecimal, ...(symbol < 0 && { symbols: undefined }) };
}

function isSameRow(row: Row, header: Row, weight: number): boolean {
  const same = textOf(row.cells[weight]) === textOf(header.cells[weight]);
  return same && rowText(row) === rowText(header);
}

function checkFit(row: Row, { width, weight, header, separator = '' }: Layout): void {
  const { cells } = row;
  if (/^(?:\.{2,3}|…|⋮)$/.test(textOf(cells[weight] ?? cells[0]))) {
    throw rowError(row, 'stands for rows that were not printed. Print or export the whole table.');
  }
  const spaced = separator === ' ';
  const tooLong = spaced && cells.length > width;
  if (tooLong && !cells.some(holdsNumber)) throw rowError(row, 'has no number for a weight.');
  // An unquoted 1,234 or 0,5 spills into the next cell, and so does 1 234.
  const room = separator === ',' && header ? Math.max(widthOf(header), weight + 1) : width;
  const spills = (separator === ',' || spaced) && cells.slice(room).some(holdsNumber);
  if (spills || (spaced && cells.length < width && weight < cells.length)) {
    const advice = `If a cell contains ${show(separator)}, put it in quotes.`;
    throw rowError(row, `does not fit a table with ${count(room, 'column')}. ${advice}`);
  }
  if (tooLong && holdsNumber(cells[weight])) {
    throw rowError(row, 'has more than a symbol and its numbers. Remove the rest.');
  }
}
