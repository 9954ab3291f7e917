// Finds the header of a table, including the unusual ones that pandas and R write.

import { show } from '../../model/failure.js';
import type { Dialogue } from '../reading/dialogue.js';
import { holdsNumber, isFilled, isQuoted, textOf } from '../table/cell.js';
import { allDiffer, columnOf, firstColumn, isCounting, SAMPLE_ROWS } from '../table/column.js';
import type { InputGrid } from '../table/entries.js';
import { hasNumber, isNamedHeader, type Row, rowText, usualWidth, widthOf } from '../table/row.js';
import { isSymbolName, weightRank } from '../tokens/vocabulary.js';

/** The header among the rows above the first number, if one of them is wide enough. */
export function findHeader(above: Row[], width: number): Row | undefined {
  const named = above.findLast((row) => isNamedHeader(row) && Math.abs(widthOf(row) - width) <= 1);
  const last = above.at(-1);
  const wideEnough = last && widthOf(last) >= Math.max(Math.min(2, width), width - 1);
  const first = named && above.find((row) => rowText(row) === rowText(named));
  return first ?? (wideEnough && !hasNumber(last) ? last : undefined);
}

/** The first row with a number, if it is a header of years, or of pandas' names 0, 1, 2, …. */
export function numberedHeader(grid: InputGrid, dialogue: Dialogue): Row | undefined {
  const { rows, separator = '' } = grid;
  const at = rows.findIndex(hasNumber);
  const [row, ...below] = rows.slice(at, at + SAMPLE_ROWS).filter(hasNumber) as [Row, ...Row[]];
  const isFirst = rows.slice(0, at).every((title) => widthOf(title) < 2);
  const { line, cells, indented } = row;
  if (below.length === 0 || !isFirst || dialogue.number('from') === line) return undefined;
  const numbers = cells.filter(holdsNumber).map(textOf);
  const [corner = '', ...symbols] = columnOf([row, ...below], firstColumn(below));
  const years = numbers.every((text) => /^(?:19|20)\d\d$/.test(text));
  const fromZero = numbers.every((text, i) => Number(text) === i);
  // R counts from 1, and puts its names in quotes.
  const fromOne = isCounting(numbers) && (numbers.length > 1 || isQuoted(cells[1]));
  if (corner !== ' ' && !isFilled(corner) && (years || fromZero || fromOne)) return row;
  if (grid.turned) return undefined;

  const shifted = separator === ' ' && indented && widthOf(row) < usualWidth(below);
  const dated = years && (shifted || isSymbolName(corner));
  const exported = fromZero && (shifted || /[,;\t|]/.test(separator) || usualWidth(below) === 1);
  if (dated ? numbers.length > 1 : exported && (shifted || standsApart(corner, symbols, below))) {
    dialogue.offer('from', line, `line ${line} as a row of the table`);
    return row;
  }
  if (dated || (exported && !isCounting([corner, ...symbols]))) {
    dialogue.notes.push(`Line ${line}: read ${show(rowText(row))} as a row, not as a header.`);
    dialogue.offer('from', line + 1, `line ${line} as a header`);
  }
  return undefined;
}

/** Whether a cell is more like a heading than like the symbols of the rows under it. */
function standsApart(corner: string, symbols: string[], rows: Row[]): boolean {
  if (holdsNumber(corner)) return !symbols.some(holdsNumber);
  const [first = ''] = symbols;
  const even = symbols.every(({ length }) => length === first.length);
  // `groupby` sorts the rows by their symbols, and `value_counts` by their weights.
  const weights = rows.map(({ cells }) => Number(textOf(cells.at(-1))));
  const bySymbol = corner > first && symbols.every((text, i) => text >= (symbols[i - 1] ?? ''));
  const byWeight = !even && weights.every((one, i) => one <= (weights[i - 1] ?? one));
  const breaksPattern = (even && corner.length > first.length) || bySymbol || byWeight;
  if (isSymbolName(corner) || symbols.every(holdsNumber)) return true;
  return rows.length > 2 && allDiffer(symbols) && breaksPattern;
}

/** The heading of each column. A printout has none above its index, so the others move right. */
export function headingsOf(header: Row | undefined, width: number, spaced: boolean): string[] {
  const texts = header?.cells.slice(0, widthOf(header)).map((cell) => textOf(cell).trim()) ?? [];
  if (!header || !spaced || texts.length === width) return texts;
  return texts.length === width - 1 ? ['', ...texts] : [];
}

/** R's `write.table` and the printout of a pandas Series have an index with no heading at all. */
export function hasBareIndex(grid: InputGrid, headings: string[], sample: Row[]): boolean {
  if (headings.length === 0) return Boolean(grid.series);
  const [header] = grid.rows as [Row];
  const column = (i: number): string[] => columnOf(sample, i);
  const { length } = headings;
  const isShort = header.cells.length === length && length === usualWidth(sample) - 1;
  if (grid.inSheet || !isShort || !column(length).every(holdsNumber)) return false;
  const isText = (i: number): boolean => !column(i).some(holdsNumber);
  if (headings.some((text, i) => weightRank(text) > 0 && isText(i))) return true;
  const fits = headings.some((text, i) => isSymbolName(text) && (i === 0 || isText(i)));
  const isIndex = isText(0) || isCounting(column(0));
  return grid.separator === '\t' && (isQuoted(sample[0]?.cells[0]) || (isIndex && !fits));
}
