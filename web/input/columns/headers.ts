// Finds the header of a table, including the unusual ones that pandas and R write.

import { show } from '../../model/failure.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled, textOf } from '../table/cell.js';
import { isCounting } from '../table/column.js';
import {
  hasNumber,
  type InputGrid,
  isNamedHeader,
  type Row,
  rowText,
  SAMPLE_ROWS,
  usualWidth,
  widthOf,
} from '../table/row.js';
import { isSymbolName, weightRank } from '../tokens/vocabulary.js';

const YEAR = /^(?:19|20)\d\d$/;

/** The header among the rows above the first number, if one of them is wide enough. */
export function findHeader(above: Row[], width: number): Row | undefined {
  const named = above.findLast((row) => isNamedHeader(row) && Math.abs(widthOf(row) - width) <= 1);
  const last = above.at(-1);
  const wideEnough = last && widthOf(last) >= Math.max(Math.min(2, width), width - 1);
  const first = named && above.find((row) => rowText(row) === rowText(named));
  return first ?? (wideEnough && !hasNumber(last) ? last : undefined);
}

/** The first row with a number, if it is a header: pandas names its columns 0, 1, 2 and so on. */
export function numberedHeader(
  { rows, separator }: InputGrid,
  dialogue: Dialogue,
): Row | undefined {
  const at = rows.findIndex(hasNumber);
  const [row, ...below] = rows.slice(at, at + SAMPLE_ROWS).filter(hasNumber) as [Row, ...Row[]];
  const isFirst = rows.slice(0, at).every((title) => widthOf(title) < 2);
  if (!below[0] || !isFirst || dialogue.number('from') === row.line) return undefined;
  const numbers = row.cells.filter(holdsNumber).map(textOf);
  const left = below[0].cells.findIndex((cell) => textOf(cell) !== '');
  const corner = textOf(row.cells[left]);
  const labels = below.map(({ cells }) => textOf(cells[left]));
  const shifted = row.indented && widthOf(row) < usualWidth(below);
  const blank = separator === ' ' ? shifted : corner !== ' ' && !isFilled(corner);
  const years = numbers.every((text) => YEAR.test(text)) && isSymbolName(corner);
  const fromZero = numbers.every((text, i) => text === String(i));
  // R counts from 1, and puts its names in quotes.
  const fromOne = isCounting(numbers) && (numbers.length > 1 || typeof row.cells[1] === 'object');
  const exported = fromZero && (/[,;\t|]/.test(separator ?? '') || usualWidth(below) === 1);
  const certain = blank
    ? fromZero || fromOne || numbers.every((text) => YEAR.test(text))
    : (years && numbers.length > 1) || (exported && standsApart(corner, labels, below));
  if (certain) {
    if (!blank || shifted)
      dialogue.offer('from', row.line, `line ${row.line} as a row of the table`);
    return row;
  }
  if (years || (exported && !isCounting([corner, ...labels]))) {
    dialogue.notes.push(
      `Line ${row.line}: read ${show(rowText(row))} as a row of the table, not as a header.`,
    );
    dialogue.offer('from', row.line + 1, `line ${row.line} as a header`);
  }
  return undefined;
}

/** Whether a cell is more like a heading than like the symbols under it. */
function standsApart(corner: string, symbols: string[], rows: Row[]): boolean {
  if (holdsNumber(corner)) return !symbols.some(holdsNumber);
  const [first = ''] = symbols;
  const shorter = symbols.every(({ length }) => length === first.length && length < corner.length);
  // `groupby` sorts the rows by their symbols, and `value_counts` by their weights.
  const weights = rows.map(({ cells }) => Number(textOf(cells.at(-1))));
  const bySymbol = corner > first && symbols.every((text, i) => text >= (symbols[i - 1] ?? ''));
  const byWeight = corner.length > 1 && weights.every((one, i) => one <= (weights[i - 1] ?? one));
  const breaksOrder = rows.length > 2 && (bySymbol || byWeight);
  return isSymbolName(corner) || symbols.every(holdsNumber) || shorter || breaksOrder;
}

/** The heading of each column. pandas and R may write none above their index, not even a blank. */
export function headingsOf(
  header: Row,
  sample: Row[],
  grid: InputGrid,
  dialogue: Dialogue,
): string[] {
  const texts = header.cells.slice(0, widthOf(header)).map((cell) => textOf(cell).trim());
  const width = usualWidth(sample);
  if (grid.separator === ' ' && texts.length !== width)
    return texts.length === width - 1 ? ['', ...texts] : [];
  if (header.cells.length !== width - 1 || grid.inSheet || dialogue.hasChosenColumn) return texts;
  const column = (i: number): string[] => sample.map(({ cells }) => textOf(cells[i]));
  const misplaced = texts.some((text, i) => weightRank(text) > 0 && !column(i).some(holdsNumber));
  const fits = isCounting(column(0)) ? isSymbolName(texts[0] ?? '') : isNamedHeader(header);
  const indexed = grid.separator === '\t' && (!fits || typeof sample[0]?.cells[0] === 'object');
  return (misplaced || indexed) && column(width - 1).every(holdsNumber) ? ['', ...texts] : texts;
}

/** Whether a row holds the names that R gives to columns that have none. */
export function isDefaultHeader(row: Row, separator: string | undefined): boolean {
  const exported = separator === '\t' || typeof row.cells[0] === 'object';
  return /^(?:V1 V2|\[,?1,?\])/.test(rowText(row)) || (exported && rowText(row) === 'x');
}
