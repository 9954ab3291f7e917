// What the reader makes of each row, for people to see and overrule.

import { InputError } from '../../wasm/error.js';
import type { ReadOptions } from '../model/table.js';
import { SEPARATORS } from './cells/separators.js';
import { splitCells } from './cells/splitCells.js';
import { Dialogue, type Seen } from './common/dialogue.js';
import { type Row, textOf } from './common/grid.js';
import { filledLines, headOf } from './common/lines.js';
import { readTable } from './readTable.js';
import type { Input } from './text/decode.js';

export interface PreviewRow {
  line: number;
  cells: string[];
  skipped: boolean;
  /** How many rows like it follow, and are not shown. */
  more: number;
}

export interface Preview extends Pick<Seen, 'found' | 'sheets'> {
  rows: PreviewRow[];
}

/** Of each run of rows that are all taken, or all skipped, so many are shown from its ends. */
const [FIRST_TAKEN, FIRST_SKIPPED, LAST] = [8, 3, 2];
const MAX_ROWS = 60;
const MAX_COLUMNS = 1000;
const MAX_CELL = 100;

/** Shows as much as was read, even of a table with a mistake or an open question. */
export function previewTable(input: Input, options?: ReadOptions): Preview {
  const dialogue = new Dialogue(options, true);
  try {
    readTable(input, dialogue);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  const { found, sheets, text, totals } = dialogue.seen;
  const lines = (): Row[] =>
    Array.from(filledLines(headOf(text)), ({ content, line }) => ({
      line,
      cells: [content],
    })).filter(({ line }) => !dialogue.seen.skipped.some((row) => row.line === line));
  const skipped = new Set(dialogue.seen.skipped);
  const kept = (dialogue.seen.rows ?? lines()).filter((row) => !skipped.has(row));
  const all = [...skipped, ...kept].sort((a, b) => a.line - b.line);
  for (const total of totals) skipped.add(kept[total] as Row);
  const taken = kept.filter((row) => !skipped.has(row));
  // Rows that were turned have only the lines of their weights.
  if (found.layout !== 'across')
    Object.assign(found, { from: taken[0]?.line, to: taken.at(-1)?.line });

  const separator = SEPARATORS[found.separator ?? ''];
  const shown = (row: Row): PreviewRow => {
    const [first, second] = row.cells;
    // Lines that were left out before the separator was known are still whole.
    const whole = skipped.has(row) && second === undefined && separator;
    const { cells } = (whole && splitCells(textOf(first), separator).rows[0]) || row;
    const texts = cells.slice(0, MAX_COLUMNS).map((cell) => textOf(cell).slice(0, MAX_CELL));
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
  return { found, sheets, rows };
}
