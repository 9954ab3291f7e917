// What the stages of the reader hand to each other.

import { isNumber } from './spelling.js';

/** A quoted cell is boxed: its blanks are meant, and it is more likely a symbol than a weight. */
export type Cell = string | { quoted: string };

export interface Row {
  line: number;
  cells: Cell[];
  /** The line begins with two spaces, of which one may be a symbol. */
  indented?: boolean;
}

/** Cells whose roles are not known yet. */
export interface Grid {
  rows: Row[];
  /** The text between cells, for those that a separator parted. A space means any blanks. */
  separator?: string | undefined;
  /** A first row without numbers is known to be a title. */
  headed?: boolean;
  /** The names of the columns, where the format gives them. Every row is then an entry. */
  keys?: string[];
}

/** Symbols and weights as they were written, with the line of each. */
export interface Entries {
  symbols: string[] | undefined;
  weights: string[];
  lines: number[];
  separator?: string | undefined;
  /** The format itself makes the point a decimal point. */
  pointIsDecimal?: boolean;
  /** The app wrote these, so every row is a symbol, even one named “Total”. */
  verbatim?: boolean;
  /** A heading or the user says that these are weights, whatever they look like. */
  named?: boolean;
}

/** Guesses look at this many rows, so that their cost does not grow with the table. */
export const SAMPLE_ROWS = 500;

/** Small enough that a step of hashing stays exact in a double. */
const MODULUS = 2 ** 43 - 57;

export function textOf(cell: Cell | undefined): string {
  return typeof cell === 'object' ? cell.quoted : (cell ?? '');
}

export function isFilled(cell: Cell | undefined): boolean {
  return textOf(cell).trim() !== '';
}

export function holdsNumber(cell: Cell | undefined): boolean {
  return isNumber(textOf(cell));
}

export function hasNumber(row: Row): boolean {
  return row.cells.some(holdsNumber);
}

/** Without the empty cells that spreadsheets leave at the end. */
export function widthOf(row: Row): number {
  return row.cells.findLastIndex(isFilled) + 1;
}

export function rowText(row: Row): string {
  return row.cells.filter(isFilled).slice(0, 40).map(textOf).join(' ');
}

/** The width of most rows, and the smaller one in a tie. */
export function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const width of rows.map(widthOf)) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] ?? 0;
}

/** Sorting a million hashes takes a fraction of the time of filling a `Set` with the texts. */
export function allDiffer(values: readonly string[]): boolean {
  const hashes = new Float64Array(values.length);
  values.forEach((value, i) => {
    let hash = 1;
    for (let at = 0; at < value.length; at++) {
      hash = hash * 1021 + value.charCodeAt(at);
      if (hash > MODULUS) hash %= MODULUS;
    }
    hashes[i] = hash;
  });
  const collide = hashes.sort().some((hash, i) => hash === hashes[i + 1]);
  return !collide || new Set(values).size === values.length;
}

/** Row numbers, from 0 or from 1. */
export function isCounting(texts: readonly string[]): boolean {
  const start = Number(texts[0]);
  return (start === 0 || start === 1) && texts.every((text, i) => Number(text) === start + i);
}

/** Keeps the items that pass, or all of them if none does. */
export function prefer<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}
