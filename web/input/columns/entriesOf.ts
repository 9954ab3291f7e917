// A grid → its entries: finds the rows and the two columns that are the table itself.

import { invalid, show } from '../../model/failure.js';
import { repairRows } from '../cells/repairs.js';
import type { Dialogue } from '../common/dialogue.js';
import {
  type Entries,
  type Grid,
  hasNumber,
  isFilled,
  type Row,
  rowText,
  SAMPLE_ROWS,
  usualWidth,
} from '../common/grid.js';
import { skipped } from '../common/notes.js';
import { exportedEntries } from '../common/ownCsv.js';
import { wrappedList } from '../forms/numberList.js';
import { turnDown } from './across.js';
import { chooseColumns } from './chooseColumns.js';
import { collectRows } from './collectRows.js';
import { stackPanels } from './panels.js';
import {
  countAbove,
  findHeader,
  firstNumberRow,
  headingsOf,
  isFootnote,
  isNamedHeader,
} from './titlesAndFootnotes.js';

export function entriesOf(grid: Grid, dialogue: Dialogue): Entries {
  if (!grid.rows.some(hasNumber)) throw noWeights(grid.rows);
  if (grid.keys) return keyedEntries(grid.rows, grid.keys, dialogue);
  return (
    exportedEntries(grid, dialogue.notes) ??
    wrappedList(grid, dialogue) ??
    printedEntries(stackPanels(turnDown(grid, dialogue), dialogue), dialogue)
  );
}

function keyedEntries(rows: Row[], keys: string[], dialogue: Dialogue): Entries {
  const roles = chooseColumns(rows.slice(0, SAMPLE_ROWS), keys, dialogue);
  const layout = { ...roles, width: keys.length, header: undefined, separator: undefined };
  return collectRows(rows, layout, dialogue.notes);
}

function printedEntries(grid: Grid, dialogue: Dialogue): Entries {
  const { separator } = grid;
  const { notes } = dialogue;
  const rows = repairRows(grid, notes);
  const start = firstNumberRow(rows);
  const sample = rows.slice(start, start + SAMPLE_ROWS).filter(hasNumber);
  const width = usualWidth(sample);
  const header = findHeader(rows.slice(0, start), width);
  if (!header && rows.length === 1 && separator !== undefined) checkLoneRow(rows);
  const headings = header ? headingsOf(header, width, separator === ' ') : [];
  const layout = { ...chooseColumns(sample, headings, dialogue), width, header, separator };
  const titled = grid.headed && start === 1 && rows[0]?.cells.length === 1;
  const from = titled ? 1 : countAbove(rows, start, layout);
  const to =
    rows.findLastIndex((row, i) => i <= start || !isFootnote(row, rows[i - 1], layout)) + 1;
  const above = from === 1 && rows[0] === header ? 'the header' : 'what is above the table';
  if (from > 0) notes.push(skipped(above, rows.slice(0, from)));
  if (to < rows.length) notes.push(skipped('what is below the table', rows.slice(to)));
  return collectRows(rows.slice(from, to), layout, notes);
}

/** A single row with cells to spare is more likely a list of pairs with a mistake in it. */
function checkLoneRow([row]: Row[]): void {
  if (!row || row.cells.filter(isFilled).length <= 2) return;
  throw invalid(
    `Line ${row.line}: ${show(rowText(row))} does not pair each symbol with a weight. Write “a 45, b 13”, or one pair on each line.`,
  );
}

function noWeights(rows: Row[]): Error {
  const row = rows.find((row) => !isNamedHeader(row));
  if (!row) return invalid('The table has no rows. Give a symbol and its weight on each line.');
  return invalid(
    `Line ${row.line}: ${show(rowText(row))} has no number for a weight. Write rows such as “a 45”, or count the symbols of a text instead.`,
  );
}
