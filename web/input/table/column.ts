import { textOf } from './cell.js';
import type { Row } from './row.js';

/** Guesses look at only this many rows, so that their cost does not grow with the table. */
export const SAMPLE_ROWS = 500;

/** This modulus is small enough that a step of hashing stays exact in a double. */
const MODULUS = 2 ** 43 - 57;

export function columnOf(rows: readonly Row[], index: number): string[] {
  return rows.map(({ cells }) => textOf(cells[index]));
}

/** The index of the first column that is in use. Markdown has an empty one before it. */
export function firstColumn([row]: readonly Row[]): number {
  return row?.cells.findIndex((cell) => textOf(cell) !== '') ?? 0;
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

/** Whether the texts count up from 0 or from 1, as row numbers do. */
export function isCounting(texts: readonly string[]): boolean {
  const start = Number(texts[0]);
  return (start === 0 || start === 1) && texts.every((text, i) => Number(text) === start + i);
}
