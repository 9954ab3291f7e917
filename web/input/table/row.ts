import { resemblesNumber } from '../tokens/numerals.js';
import { isSymbolName, weightRank } from '../tokens/vocabulary.js';
import { holdsNumber, type InputCell, isFilled, textOf } from './cell.js';

export interface Row {
  line: number;
  cells: InputCell[];
  /** The line begins with two spaces, of which one may be a symbol. */
  indented?: boolean;
  /** The cells as they were written, if trimming took blanks off one that may be a symbol. */
  untrimmed?: InputCell[] | undefined;
}

/** Rows of cells, before it is known which columns hold the symbols and the weights. */
export interface InputGrid {
  rows: Row[];
  /** The text that separated the cells, if any did. A space stands for any run of blanks. */
  separator?: string | undefined;
  /** The grid is the printout of a pandas Series. */
  series?: boolean;
  /** The cells come from a sheet of a workbook. */
  inSheet?: boolean;
  /** The names of the columns, if the format gives them. Every row is then an entry. */
  keys?: string[];
}

/** Guesses look at only this many rows, so that their cost does not grow with the table. */
export const SAMPLE_ROWS = 500;

export function hasNumber(row: Row): boolean {
  return row.cells.some(holdsNumber);
}

/** The number of cells, without the empty ones that spreadsheets leave at the end. */
export function widthOf(row: Row): number {
  return row.cells.findLastIndex(isFilled) + 1;
}

export function rowText(row: Row): string {
  return row.cells.filter(isFilled).slice(0, 40).map(textOf).join(' ');
}

/** The width of most rows. In a tie, the smaller width wins. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const width of rows.map(widthOf)) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

/** Whether a row names the symbols or the weights, and holds nothing that looks like a number. */
export function isNamedHeader(row: Row): boolean {
  const texts = row.cells.filter(isFilled).slice(0, 100).map(textOf);
  const named = texts.some(isSymbolName) || texts.slice(1).some((text) => weightRank(text) > 1);
  return named && texts.length > 1 && !texts.some(resemblesNumber);
}
