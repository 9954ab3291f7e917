// Turns a grid into entries, by finding the rows and the two columns that are the table itself.

import { invalid, show } from '../../model/failure.js';
import { repairRows } from '../cells/repairs.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled } from '../table/cell.js';
import type { Entries } from '../table/entries.js';
import {
  hasNumber,
  type InputGrid,
  isNamedHeader,
  type Row,
  rowText,
  SAMPLE_ROWS,
  usualWidth,
} from '../table/row.js';
import { turnDown } from './across.js';
import { chooseColumns } from './chooseColumns.js';
import { collectRows } from './collectRows.js';
import { findHeader, headingsOf, numberedHeader } from './headers.js';
import { matrixLayouts, pairRows, weightsInRow } from './matrix.js';
import { stackPanels } from './panels.js';
import { countAbove, firstNumberRow, isFootnote } from './titlesAndFootnotes.js';

export function entriesOf(grid: InputGrid, dialogue: Dialogue): Entries {
  if (!grid.rows.some(hasNumber)) throw noWeights(grid.rows);
  if (grid.keys) return keyedEntries(grid.rows, grid.keys, dialogue);
  const layout = dialogue.setting('layout', ['down', 'across', 'pairs']) ?? '';
  dialogue.report?.({ found: { layout: 'down' } });
  const stays = layout === 'down' || layout === 'pairs';
  return printedEntries(stays ? grid : stackPanels(turnDown(grid, dialogue), dialogue), dialogue);
}

function keyedEntries(rows: Row[], keys: string[], dialogue: Dialogue): Entries {
  if (dialogue.setting('layout') === 'pairs') return pairEntries(rows, keys, undefined, dialogue);
  const sample = rows.slice(0, SAMPLE_ROWS);
  // Records cannot be turned, so only their pairs are offered.
  const pairs = matrixLayouts(sample, keys, dialogue).filter(({ reading }) =>
    reading.includes('pairs'),
  );
  const roles = chooseColumns(sample, keys, pairs, dialogue);
  return collectRows(rows, { ...roles, width: keys.length, headings: keys }, dialogue);
}

function pairEntries(
  rows: Row[],
  headings: string[],
  separator: string | undefined,
  dialogue: Dialogue,
): Entries {
  dialogue.report?.({ found: { layout: 'pairs', symbols: 1, weights: 2 } });
  const layout = { symbol: 0, weight: 1, named: true, width: 2, headings: [], separator };
  return collectRows(pairRows(rows, headings, dialogue), layout, dialogue);
}

function printedEntries(grid: InputGrid, dialogue: Dialogue): Entries {
  const { separator } = grid;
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
  if (!header && rows.length === 1 && separator !== undefined && !dialogue.setting('weights'))
    checkLoneRow(rows);
  // The first column of a pandas Series is its index, which never holds the weights.
  const unheaded = grid.series && !dialogue.hasChosenColumn ? [''] : [];
  const headings = header ? headingsOf(header, sample, grid, dialogue) : unheaded;
  if (dialogue.setting('layout') === 'pairs') {
    dialogue.skip('the header', rows.slice(0, start));
    return pairEntries(rows.slice(start), headings, separator, dialogue);
  }
  const layouts = matrixLayouts(sample, headings, dialogue);
  // R prints a table of digits as its name above two rows of numbers.
  if (
    !header &&
    start === 1 &&
    rows.length === 3 &&
    sample.every(({ cells }) => cells.every(holdsNumber)) &&
    width > 1
  )
    layouts.push(weightsInRow(2, 'the symbols above and the weights below', dialogue));
  const roles = chooseColumns(sample, headings, layouts, dialogue);
  const layout = { ...roles, width, header, headings, separator };
  const titled = grid.series && start === 1 && rows[0]?.cells.length === 1;
  const from = titled || known >= 0 ? start : countAbove(rows, start, layout);
  const to =
    rows.findLastIndex((row, i) => i <= start || !isFootnote(row, rows[i - 1], layout)) + 1;
  const above = from === 1 && rows[0] === header ? 'the header' : 'the lines above the table';
  dialogue.skip(above, rows.slice(0, from));
  dialogue.skip('the lines below the table', rows.slice(to));
  return collectRows(rows.slice(from, to), layout, dialogue);
}

/** A single row with cells to spare is more likely a list of pairs with a mistake in it. */
function checkLoneRow([row]: Row[]): void {
  if (!row || row.cells.filter(isFilled).length <= 2) return;
  throw invalid(
    `Line ${row.line}: ${show(rowText(row))} does not pair each symbol with a weight. Write “a 45, b 13”, or put one pair on each line.`,
  );
}

function noWeights(rows: Row[]): Error {
  const row = rows.find((row) => !isNamedHeader(row));
  if (!row) return invalid('The table has no rows. Give a symbol and its weight on each line.');
  return invalid(
    `Line ${row.line}: ${show(rowText(row))} has no number for a weight. Write rows such as “a 45”, or count the symbols of a text instead.`,
  );
}
