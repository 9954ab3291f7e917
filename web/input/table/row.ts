import { invalid, show } from '../../model/failure.js';
import type { Line } from '../tokens/lines.js';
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

export const rowOfLine = ({ content, line }: Line): Row => ({ line, cells: [content] });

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

export function rowError(row: Row, fault: string): Error {
  return invalid(`Line ${row.line}: ${show(rowText(row))} ${fault}`);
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
