// A long table that is printed in panels side by side: symbol, weight, symbol, weight.

import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, type InputCell, isFilled, textOf } from '../table/cell.js';
import { allDiffer, SAMPLE_ROWS } from '../table/column.js';
import type { InputGrid } from '../table/entries.js';
import { hasNumber, type Row } from '../table/row.js';

const MAX_COLUMNS = 40;

/** Puts the panels one under another. */
export function stackPanels(grid: InputGrid, dialogue: Dialogue): InputGrid {
  if (grid.rows.length > SAMPLE_ROWS) return grid;
  const start = grid.rows.findIndex(hasNumber);
  const [titles, rows] = [grid.rows.slice(0, start), grid.rows.slice(start)];
  const [header, first] = [titles.at(-1), rows[0]];
  const headings = header?.cells.filter(isFilled).map(textOf) ?? [];
  if (header && isPanelled(header, rows) && headings.every((text, i) => text === headings[i % 2])) {
    dialogue.notes.push(`Read ${headings.length / 2} tables side by side as one.`);
    const top = { line: header.line, cells: headings.slice(0, 2) };
    return { ...grid, rows: [...titles.slice(0, -1), top, ...stack(rows, header)] };
  }
  if (!first || rows.length < 2 || !isPanelled(first, rows) || headings.length > 3) return grid;
  if (!first.cells.filter(isFilled).every((cell, i) => holdsNumber(cell) === (i % 2 === 1)))
    return grid;
  const stacked = stack(rows, first);
  if (!allDiffer(stacked.map(({ cells }) => textOf(cells[0])))) return grid;
  const sideBySide = { ...grid, rows: [...titles, ...stacked] };
  return dialogue.choose(`Line ${first.line} may hold more than one symbol. How is it laid out?`, [
    { id: 'side-by-side', label: 'tables side by side', value: sideBySide },
    { id: 'one-table', label: 'one symbol in each row', value: grid },
  ]);
}

/** Whether `model` has cells in pairs, and no row has one outside their columns. */
function isPanelled(model: Row, rows: Row[]): boolean {
  const { length } = model.cells.filter(isFilled);
  if (length < 4 || length > MAX_COLUMNS || length % 2) return false;
  const fits = (cell: InputCell, i: number): boolean => isFilled(model.cells[i]) || !isFilled(cell);
  return rows.every(({ cells }) => cells.every(fits));
}

/** The filled cells of `model` show where the columns are. */
function stack(rows: Row[], model: Row): Row[] {
  const places = [...model.cells.keys()].filter((i) => isFilled(model.cells[i]));
  const stacked: Row[] = [];
  for (let i = 0; i < places.length; i += 2) {
    for (const { line, cells } of rows) {
      stacked.push({ line, cells: places.slice(i, i + 2).map((place) => cells[place] ?? '') });
    }
  }
  return stacked.filter(({ cells }) => cells.some(isFilled));
}
