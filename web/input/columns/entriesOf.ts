// Turns a grid into entries, by finding the rows and the two columns that are the table itself.

import { invalid } from '../../model/failure.js';
import { repairRows } from '../cells/repairs.js';
import type { Dialogue } from '../reading/dialogue.js';
import { isFilled } from '../table/cell.js';
import { SAMPLE_ROWS } from '../table/column.js';
import type { Entries, InputGrid } from '../table/entries.js';
import { hasNumber, isNamedHeader, type Row, rowError, usualWidth } from '../table/row.js';
import { turnDown } from './across.js';
import { chooseColumns } from './chooseColumns.js';
import { collectRows } from './collectRows.js';
import { findHeader, hasBareIndex, headingsOf, numberedHeader } from './headers.js';
import { asPairs, otherLayouts, pairEntries } from './matrix.js';
import { stackPanels } from './panels.js';
import { countAbove, firstNumberRow, isFootnote } from './titlesAndFootnotes.js';

export function entriesOf(grid: InputGrid, dialogue: Dialogue): Entries {
  const { rows, keys } = grid;
  if (!rows.some(hasNumber)) throw noWeights(rows);
  if (keys) {
    if (dialogue.setting('layout') === 'pairs') return pairEntries(grid, keys, dialogue);
    const sample = rows.slice(0, SAMPLE_ROWS);
    const roles = chooseColumns(sample, keys, asPairs(sample, keys, dialogue), dialogue);
    return collectRows(rows, { ...roles, width: keys.length, headings: keys }, dialogue);
  }
  const layout = dialogue.setting('layout', ['down', 'across', 'pairs']) ?? 'across';
  dialogue.report?.({ found: { layout: 'down' } });
  const down = layout === 'across' ? stackPanels(turnDown(grid, dialogue), dialogue) : grid;
  return printedEntries(down, dialogue);
}

function printedEntries(grid: InputGrid, dialogue: Dialogue): Entries {
  const { separator, series } = grid;
  const numbered = numberedHeader(grid, dialogue);
  const rows = repairRows(grid, numbered, dialogue.notes);
  dialogue.report?.({ rows });
  // The user's first line, or the line under a numbered header, is known to be the first entry.
  const first = dialogue.number('from');
  const chosen = first ? rows.findIndex((row) => row.line === first && hasNumber(row)) : -1;
  const known = numbered ? rows.indexOf(numbered) + 1 : chosen;
  const start = known < 0 ? firstNumberRow(rows) : known;
  const sample = rows.slice(start, start + SAMPLE_ROWS).filter(hasNumber);
  const width = usualWidth(sample);
  const header = numbered ?? findHeader(rows.slice(0, start), width);
  if (!header && separator && !dialogue.setting('weights')) refuseLoneRow(rows);
  const headings = headingsOf(header, width, separator === ' ');
  // A link may hold the answer to a question that this heading would now prevent.
  if (!dialogue.hasChosenColumn && hasBareIndex(grid, headings, sample)) headings.unshift('');
  if (dialogue.setting('layout') === 'pairs') {
    dialogue.skip('the header', rows.slice(0, start));
    return pairEntries({ separator, rows: rows.slice(start) }, headings, dialogue);
  }
  const layouts = otherLayouts(sample, headings, dialogue);
  const roles = chooseColumns(sample, headings, layouts, dialogue);
  const layout = { ...roles, width, header, headings, separator };
  const titled = series && start === 1 && rows[0]?.cells.length === 1;
  const from = titled || known >= 0 ? start : countAbove(rows, start, layout);
  const last = rows.findLastIndex((row, i) => i <= start || !isFootnote(row, rows[i - 1], layout));
  const above = from === 1 && rows[0] === header ? 'the header' : 'the lines above the table';
  dialogue.skip(above, rows.slice(0, from));
  dialogue.skip('the lines below the table', rows.slice(last + 1));
  return collectRows(rows.slice(from, last + 1), layout, dialogue);
}

/** A single row with cells to spare is more likely a list of pairs with a mistake in it. */
function refuseLoneRow([row, second]: Row[]): void {
  if (!row || second || row.cells.filter(isFilled).length <= 2) return;
  const advice = 'Write “a 45, b 13”, or put one pair on each line.';
  throw rowError(row, `does not pair each symbol with a weight. ${advice}`);
}

function noWeights(rows: Row[]): Error {
  const row = rows.find((row) => !isNamedHeader(row));
  if (!row) return invalid('The table has no rows. Give a symbol and its weight on each line.');
  const advice = 'Write rows such as “a 45”, or count the symbols of a text instead.';
  return rowError(row, `has no number for a weight. ${advice}`);
}
