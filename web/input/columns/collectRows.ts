// Takes the symbol and the weight from each row, and refuses a row that does not fit the others.

import { invalid, show } from '../../model/failure.js';
import type { Dialogue } from '../common/dialogue.js';
import {
  type Entries,
  holdsNumber,
  isFilled,
  type Row,
  rowText,
  textOf,
  widthOf,
} from '../common/grid.js';
import { isSymbolName } from '../common/vocabulary.js';
import type { Layout } from './titlesAndFootnotes.js';

/** What is left of a long arrow, of `:=` or of a row of dots. */
const LINK = /([^\s:])(?::+| [-=:<>~.…–—→ ]{1,99})$/;
const YEAR = /^(?:19|20)\d\d$/;

export function collectRows(rows: Row[], layout: Layout, dialogue: Dialogue): Entries {
  const { symbol, weight, header, separator, named } = layout;
  const { notes } = dialogue;
  dialogue.see(rows);
  const symbols: string[] = [];
  const entries: Entries = { symbols, weights: [], lines: [], separator, named };
  const repeated: Row[] = [];
  const said = new Set<string>();
  const noteOnce = (row: Row, text: string, what: string): void => {
    if (!said.has(what)) notes.push(`Line ${row.line}: read ${show(text)} as ${what}.`);
    said.add(what);
  };
  for (const row of rows) {
    const weightText = textOf(row.cells[weight]);
    if (header && row !== header && isSameRow(row, header, weight)) {
      repeated.push(row);
      continue;
    }
    checkFit(row, layout);
    entries.weights.push(weightText);
    entries.lines.push(row.line);
    const cell = row.cells[symbol ?? -1] ?? '';
    if (typeof cell !== 'string') symbols.push(cell.quoted);
    else if (cell !== '' && !isFilled(cell)) {
      noteOnce(row, cell, 'a symbol');
      symbols.push(cell.startsWith(' ') ? ' ' : cell);
    } else {
      if (separator === ' ' && cell.includes(' ') && !LINK.test(cell))
        noteOnce(row, cell, 'one symbol');
      if (/^"./.test(cell)) noteOnce(row, cell, 'a symbol, with its quotation mark');
      symbols.push(cell);
    }
  }
  dialogue.skip('the header where it repeats', repeated);
  // Only brackets give rows without a separator, and their bare numbers are a program's.
  entries.pointIsDecimal =
    !separator && rows.every(({ cells }) => typeof cells[weight] === 'string');
  // In `a: 45 (64%)` only blanks part all the cells, which leaves the colon with the symbol.
  const typed = /^[- =:]/.test(separator ?? '');
  if (typed && symbols.length > 1 && symbols.every((text) => LINK.test(text))) {
    entries.symbols = symbols.map((text) => text.replace(LINK, '$1'));
  }
  const [first] = rows;
  if (first && !header && isSymbolName(symbols[0] ?? '') && YEAR.test(entries.weights[0] ?? '')) {
    noteOnce(first, rowText(first), 'a symbol and its weight, not as a header');
    dialogue.offer('from', first.line + 1, `line ${first.line} as a header`);
  }
  return symbol === undefined ? { ...entries, symbols: undefined } : entries;
}

function isSameRow(row: Row, header: Row, weight: number): boolean {
  const same = textOf(row.cells[weight]) === textOf(header.cells[weight]);
  return same && rowText(row) === rowText(header);
}

function checkFit(row: Row, { width, weight, header, separator }: Layout): void {
  const refuse = (fault: string): Error =>
    invalid(`Line ${row.line}: ${show(rowText(row))} ${fault}`);
  const { cells } = row;
  if (/^(?:\.{2,3}|…|⋮)$/.test(textOf(cells[weight] ?? cells[0]))) {
    throw refuse('stands for rows that were not printed. Print or export the whole table.');
  }
  if (separator === ' ' && cells.length > width && !cells.some(holdsNumber)) {
    throw refuse('has no number for a weight.');
  }
  // An unquoted 1,234 or 0,5 spills into the next cell, and so does 1 234.
  const room = separator === ',' && header ? Math.max(widthOf(header), weight + 1) : width;
  const spills = (separator === ',' || separator === ' ') && cells.slice(room).some(holdsNumber);
  if (spills || (separator === ' ' && cells.length < width && weight < cells.length)) {
    throw refuse(
      `has ${widthOf(row)} cells, where the table has ${room}. Put quotes around a cell that holds ${show(separator ?? '')}.`,
    );
  }
  if (separator === ' ' && cells.length > width && holdsNumber(cells[weight])) {
    throw refuse('has more than a symbol and its numbers. Remove the rest.');
  }
}
