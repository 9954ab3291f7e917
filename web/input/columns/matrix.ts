// Tables with many columns of numbers: a square of pair counts, or one row for each language.

import { show } from '../../model/failure.js';
import type { Reading } from '../../model/table.js';
import { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled, textOf } from '../table/cell.js';
import { columnOf, firstColumn } from '../table/column.js';
import { addEntry, type Entries, type InputGrid, noEntries, rowsOf } from '../table/entries.js';
import { type Row, rowError, widthOf } from '../table/row.js';
import { isSymbolName, isTotalName, weightRank } from '../tokens/vocabulary.js';

/** The names beside the rows and above the numbers. The lists are empty for any other table. */
function namesOf(rows: Row[], headings: string[]): Record<'beside' | 'above', string[]> {
  const left = firstColumn(rows);
  const above = headings.slice(left + 1);
  const values = rows[0]?.cells.slice(left + 1).filter(isFilled);
  if (!values?.every(holdsNumber) || above.some((name) => weightRank(name) > 1))
    return { beside: [], above: [] };
  return { beside: columnOf(rows, left), above };
}

function pairName(first = '', second = ''): string {
  return [...first, ...second].length === 2 ? first + second : `${first} ${second}`;
}

/** The reading as pairs, if most columns have the names of rows. */
export function asPairs(rows: Row[], headings: string[], dialogue: Dialogue): Reading[] {
  const { beside, above } = namesOf(rows, headings);
  const shared = above.filter((name) => beside.includes(name)).length;
  const label = `each cell as the weight of a pair, such as ${show(pairName(beside[0], above[1]))}`;
  return shared > Math.max(1, above.length / 2) ? [dialogue.varied('layout', 'pairs', label)] : [];
}

/** The plausible readings that take the weights from every cell, or from one whole row. */
export function otherLayouts(rows: Row[], headings: string[], dialogue: Dialogue): Reading[] {
  if (dialogue.setting('layout')) return [];
  const across = new Dialogue(dialogue.varied('layout', 'across', ''));
  // R prints a table of digits as two rows of numbers.
  const digits = rows.every(({ cells }) => cells.length > 1 && cells.every(holdsNumber));
  if (digits && rows.length === 2 && headings.length === 0 && rows[0]?.line !== 1) {
    return [across.varied('weights', 2, 'the symbols above and the weights below')];
  }
  const pairs = asPairs(rows, headings, dialogue);
  const { beside, above } = namesOf(rows, headings);
  const signs = [
    above.every((name) => beside.every(({ length }) => length > name.length)),
    above.length > beside.length,
    !isSymbolName(headings[firstColumn(rows)] ?? ''),
  ];
  if (pairs.length > 0 || above.length < 3 || signs.filter(Boolean).length < 2) return pairs;
  return beside.map((name, i) =>
    across.varied('weights', i + 2, `the weights in the row ${show(name)}`),
  );
}

/** One entry for each cell of a square. Its symbol joins the names of its row and its column. */
export function pairEntries(grid: InputGrid, headings: string[], dialogue: Dialogue): Entries {
  const left = firstColumn(grid.rows);
  const entries = { ...noEntries(), separator: grid.separator, named: true };
  for (const row of grid.rows) {
    if (widthOf(row) > headings.length) throw rowError(row, 'has a cell with no heading above it.');
    row.cells.forEach((cell, i) => {
      // A heading that was a space has been trimmed.
      const names = [textOf(row.cells[left]), headings[i] || ' '];
      if (i <= left || !isFilled(cell) || names.some(isTotalName)) return;
      addEntry(entries, pairName(...names), textOf(cell), row.line);
    });
  }
  dialogue.notes.push('Read each filled cell as a pair: first its row, and then its column.');
  dialogue.report?.({ rows: rowsOf(entries), found: { layout: 'pairs', symbols: 1, weights: 2 } });
  return { ...entries, pointIsDecimal: !grid.separator };
}
