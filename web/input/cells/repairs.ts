// Mends rows in which a symbol holds the separator and nobody quoted it.

import { show } from '../../model/failure.js';
import { holdsNumber, type InputCell, isFilled, textOf } from '../table/cell.js';
import { allDiffer } from '../table/column.js';
import {
  hasNumber,
  type InputGrid,
  isNamedHeader,
  type Row,
  SAMPLE_ROWS,
  usualWidth,
} from '../table/row.js';
import { resemblesNumber } from '../tokens/numerals.js';

/** In a row with a number, the words in a run are one cell, as in `New York 45`. */
export function joinWords(row: Row): Row {
  if (row.cells.length < 3 || !hasNumber(row)) return row;
  const isWord = (cell: InputCell | undefined): cell is string =>
    typeof cell === 'string' && !holdsNumber(cell);
  const cells: InputCell[] = [];
  row.cells.forEach((cell, i) => {
    const joins = isWord(cell) && isWord(row.cells[i - 1]) && !/^\d/.test(cell);
    cells.push(joins ? `${cells.pop()} ${cell}` : cell);
  });
  return cells.length < row.cells.length ? { ...row, cells } : row;
}

/** Under a header with a name for each word, a first word that repeats is a group's. */
function hasGroups(rows: Row[]): boolean {
  const [header, ...sample] = rows.slice(0, SAMPLE_ROWS);
  if (!header || !isNamedHeader(header)) return false;
  const fit = sample.every(({ cells }) => cells.length === header.cells.length);
  return fit && !allDiffer(sample.map(({ cells }) => textOf(cells[0])));
}

export function repairRows(
  { rows, separator }: InputGrid,
  header: Row | undefined,
  notes: string[],
): Row[] {
  if (separator === undefined) return rows;
  const joined =
    separator === ' ' && !hasGroups(rows)
      ? rows.map((row) => (row === header ? row : joinWords(row)))
      : rows;
  const sample = joined.slice(0, SAMPLE_ROWS).filter(hasNumber);
  if (usualWidth(sample.filter(({ cells }) => isFilled(cells[0]) && cells.length > 1)) !== 2) {
    return joined;
  }
  return joined.map((row) => {
    const weight = separator === ' ' ? row.indented && row.cells[0] : row.cells[2];
    const alone = row.cells.length === (separator === ' ' ? 1 : 3);
    if (!alone || typeof weight !== 'string' || !resemblesNumber(weight)) return row;
    if (row === header || row.cells.slice(0, -1).some(isFilled)) return row;
    notes.push(`Line ${row.line}: read the symbol as ${show(separator)}.`);
    return { line: row.line, cells: [{ quoted: separator }, weight] };
  });
}
