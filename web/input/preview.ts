// Collects what the reader makes of each row, so that the user can see it and overrule it.

import { InputError } from '../../wasm/error.js';
import type { ReadOptions } from '../model/table.js';
import { SEPARATORS } from './cells/separators.js';
import { splitCells } from './cells/splitCells.js';
import { Dialogue, type Report } from './reading/dialogue.js';
import { readTable } from './readTable.js';
import { textOf } from './table/cell.js';
import { type Row, rowOfLine } from './table/row.js';
import type { Input } from './text/decode.js';
import { filledLines, headOf } from './tokens/lines.js';

export interface PreviewRow {
  line: number;
  cells: string[];
  skipped: boolean;
  /** The number of similar rows that follow this one and are not shown. */
  more: number;
}

export interface Preview extends Required<Pick<Report, 'found' | 'sheets'>> {
  rows: PreviewRow[];
}

/** Of a run of rows that are all taken or all skipped, this many are shown from each end. */
const [FIRST_TAKEN, FIRST_SKIPPED, LAST] = [8, 3, 2];
const [MAX_ROWS, MAX_COLUMNS, MAX_CELL] = [60, 1000, 100];

/** Shows as much as was read, even if the table has a mistake or an open question. */
export function previewTable(input: Input, options?: ReadOptions): Preview {
  const seen: Report = {};
  const found: Preview['found'] = {};
  const skipped = new Set<Row>();
  let leftOut: Row[] = [];
  const watch = (report: Report): void => {
    Object.assign(seen, report);
    Object.assign(found, report.found);
    leftOut = leftOut.concat(report.skipped ?? []);
    for (const total of report.totals ?? []) skipped.add(seen.rows?.[total] as Row);
  };
  try {
    readTable(input, new Dialogue(options, watch));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  for (const row of leftOut) skipped.add(row);
  const skippedLines = new Set(leftOut.map(({ line }) => line));
  const lines = Array.from(filledLines(headOf(seen.text ?? '')), rowOfLine);
  const read = seen.rows ?? lines.filter(({ line }) => !skippedLines.has(line));
  const all = [...new Set([...leftOut, ...read])].sort((a, b) => a.line - b.line);
  const taken = read.filter((row) => !skipped.has(row));
  // The rows of a table that was turned have only the lines of their weights.
  if (found.layout !== 'across')
    Object.assign(found, { from: taken[0]?.line, to: taken.at(-1)?.line });

  const separator = SEPARATORS[found.separator ?? ''];
  const shown = (row: Row): PreviewRow => {
    const [first, second] = row.cells;
    // Lines that were left out before the separator was known are still whole.
    const whole = skipped.has(row) && second === undefined && separator;
    const { cells } = (whole && splitCells(textOf(first), separator).rows[0]) || row;
    const texts = cells.slice(0, MAX_COLUMNS).map((cell) => textOf(cell).slice(0, MAX_CELL));
    const at = Number(found.symbols) - 1;
    const written = found.blanks === 'kept' && textOf(row.untrimmed?.[at]);
    if (written && written.trim() === texts[at]) texts[at] = written;
    return { line: row.line, cells: texts, skipped: skipped.has(row), more: 0 };
  };
  const rows: PreviewRow[] = [];
  for (let start = 0, end = 0; start < all.length && rows.length < MAX_ROWS; start = end) {
    const isSkipped = (i: number): boolean => skipped.has(all[i] as Row);
    while (end < all.length && isSkipped(end) === isSkipped(start)) end++;
    const cut = Math.min(end, start + (isSkipped(start) ? FIRST_SKIPPED : FIRST_TAKEN));
    const more = end - cut > LAST + 1 ? end - cut - LAST : 0;
    rows.push(...all.slice(start, cut).map(shown));
    Object.assign(rows.at(-1) ?? {}, { more });
    rows.push(...all.slice(cut + more, end).map(shown));
  }
  return { found, sheets: seen.sheets ?? [], rows };
}
