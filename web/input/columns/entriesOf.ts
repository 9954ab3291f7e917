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
import { isNamedHeader } from '../common/vocabulary.js';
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
} from './titlesAndFootnotes.js';

export function entriesOf(grid: Grid, dialogue: Dialogue): Entries {
  dialogue.see(grid.rows);
  if (!grid.rows.some(hasNumber)) throw noWeights(grid.rows);
  if (grid.keys) return keyedEntries(grid.rows, grid.keys, dialogue);
  const layout = dialogue.setting('layout', ['down', 'across']);
  dialogue.seen.found.layout = 'down';
  if (layout === 'down') return printedEntries(grid, dialogue);
  const inColumns = layout ?? dialogue.setting('symbols') ?? dialogue.setting('weights');
  return (
    (inColumns ? undefined : wrappedList(grid, dialogue)) ??
    printedEntries(stackPanels(turnDown(grid, dialogue), dialogue), dialogue)
  );
}

function keyedEntries(rows: Row[], keys: string[], dialogue: Dialogue): Entries {
  const roles = chooseColumns(rows.slice(0, SAMPLE_ROWS), keys, dialogue);
  const layout = { ...roles, width: keys.length, header: undefined, separator: undefined };
  return collectRows(rows, layout, dialogue);
}

function printedEntries(grid: Grid, dialogue: Dialogue): Entries {
  const { separator } = grid;
  const rows = repairRows(grid, dialogue.notes);
  dialogue.see(rows);
  // A first row that was chosen is no title, if it has a number.
  const first = dialogue.number('from');
  const chosen = first ? rows.findIndex((row) => row.line === first && hasNumber(row)) : -1;
  const start = chosen < 0 ? firstNumberRow(rows) : chosen;
  const sample = rows.slice(start, start + SAMPLE_ROWS).filter(hasNumber);
  const width = usualWidth(sample);
  const header = findHeader(rows.slice(0, start), width);
  if (!header && rows.length === 1 && separator !== undefined && !dialogue.setting('weights'))
    checkLoneRow(rows);
  const headings = header ? headingsOf(header, width, separator === ' ') : [];
  const layout = { ...chooseColumns(sample, headings, dialogue), width, header, separator };
  const titled = grid.headed && start === 1 && rows[0]?.cells.length === 1;
  const from = titled || chosen >= 0 ? start : countAbove(rows, start, layout);
  const to =
    rows.findLastIndex((row, i) => i <= start || !isFootnote(row, rows[i - 1], layout)) + 1;
  const above = from === 1 && rows[0] === header ? 'the header' : 'what is above the table';
  dialogue.skip(above, rows.slice(0, from));
  dialogue.skip('what is below the table', rows.slice(to));
  return collectRows(rows.slice(from, to), layout, dialogue);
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
