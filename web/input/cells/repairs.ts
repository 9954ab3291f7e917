// Mends rows in which a symbol contains the separator and is not in quotes.

import { show } from '../../model/failure.js';
import { holdsNumber, type InputCell, isFilled } from '../table/cell.js';
import { allDiffer, columnOf, SAMPLE_ROWS } from '../table/column.js';
import type { InputGrid } from '../table/entries.js';
import { hasNumber, isNamedHeader, type Row, usualWidth } from '../table/row.js';
import { resemblesNumber } from '../tokens/numerals.js';

/** In a row with a number, neighbouring words are one cell, as in `New York 45`. */
export function joinWords(row: Row): Row {
  if (row.cells.length < 3 || !hasNumber(row)) return row;
  const isWord = (cell?: InputCell): cell is string =>
    typeof cell === 'string' && !holdsNumber(cell);
  const cells: InputCell[] = [];
  row.cells.forEach((cell, i) => {
    const joins = isWord(cell) && isWord(row.cells[i - 1]) && !/^\d/.test(cell);
    cells.push(joins ? `${cells.pop()} ${cell}` : cell);
  });
  return cells.length < row.cells.length ? { ...row, cells } : row;
}

/** If the header names every word of the rows, a first word that repeats names a group. */
function hasGroups(rows: Row[]): boolean {
  const [header, ...sample] = rows.slice(0, SAMPLE_ROWS);
  if (!header || !isNamedHeader(header)) return false;
  const fit = sample.every(({ cells }) => cells.length === header.cells.length);
  return fit && !allDiffer(columnOf(sample, 0));
}

export function repairRows(grid: InputGrid, header: Row | undefined, notes: string[]): Row[] {
  const { rows, separator } = grid;
  if (separator === undefined) return rows;
  const spaced = separator === ' ';
  const joins = spaced && !hasGroups(rows);
  const joined = joins ? rows.map((row) => (row === header ? row : joinWords(row))) : rows;
  const sample = joined.slice(0, SAMPLE_ROWS).filter(hasNumber);
  const named = sample.filter(({ cells }) => isFilled(cells[0]) && cells.length > 1);
  if (usualWidth(named) !== 2) return joined;
  return joined.map((row) => {
    const weight = spaced ? row.indented && row.cells[0] : row.cells[2];
    const alone = row.cells.length === (spaced ? 1 : 3) && row !== header;
    if (!alone || typeof weight !== 'string' || !resemblesNumber(weight)) return row;
    if (row.cells.slice(0, -1).some(isFilled)) return row;
    notes.push(`Line ${row.line}: read the symbol as ${show(separator)}.`);
    return { line: row.line, cells: [{ quoted: separator }, weight] };
  });
}
