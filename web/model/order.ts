// The orders in which the symbols of a table can be put. An alphabetic code keeps that order.

import type { Order, Table } from './table.js';

type Rows = Pick<Table, 'symbols' | 'weights'>;
type Compare = (a: number, b: number) => number;

/** A number such as 2.5, or a numbered name such as s12. */
const NUMBERED = /^(\p{L}+[-_ ]?|)(-?\d+(?:\.\d+)?)(\D*)$/u;
/** The Latin, Greek and Cyrillic capitals, whose small letters all browsers agree on. */
const CAPITALS = /[A-Z\u00c0-\u052f\u1e00-\u1fff]/g;

/** JavaScript's own order compares UTF-16 units, which puts emoji before U+E000 to U+FFFF. */
export function byCodePoints(a: string, b: string): number {
  let i = 0;
  while (i < a.length && a.charCodeAt(i) === b.charCodeAt(i)) i++;
  return (a.codePointAt(i) ?? -1) - (b.codePointAt(i) ?? -1);
}

/** The number in each symbol, if the symbols differ in nothing else. */
function numbersOf(symbols: string[]): number[] | undefined {
  const [, before, , after] = NUMBERED.exec(symbols[0] ?? '') ?? [];
  const numbers: number[] = [];
  for (const symbol of symbols) {
    const match = NUMBERED.exec(symbol);
    if (!match || match[1] !== before || match[3] !== after) return undefined;
    numbers.push(Number(match[2]));
  }
  return numbers;
}

/**
 * Dictionary order. Links depend on it, so it must never change. `Intl.Collator` is of no use
 * here, because its order differs between languages and between browsers.
 */
function dictionaryOrder(symbols: string[]): Compare {
  const numbers = numbersOf(symbols);
  const small = (i: number): string => symbols[i]?.replace(CAPITALS, (c) => c.toLowerCase()) ?? '';
  const keys: string[] = [];
  const keyOf = (i: number): string => (keys[i] ??= small(i));
  return (a, b) =>
    (numbers ? (numbers[a] ?? 0) - (numbers[b] ?? 0) : byCodePoints(keyOf(a), keyOf(b))) ||
    byCodePoints(symbols[a] ?? '', symbols[b] ?? '');
}

/** The numbers of the rows in the new order. Rows of equal weight keep their order. */
export function sortedRows({ symbols, weights }: Rows, order: Exclude<Order, 'given'>): number[] {
  const lightestFirst: Compare = (a, b) => (weights[a] ?? 0) - (weights[b] ?? 0);
  return [...weights.keys()].sort(order === 'symbols' ? dictionaryOrder(symbols) : lightestFirst);
}

/** Whether the weights are sorted and the symbols are not, as in a frequency list. */
export function isSortedByWeightOnly({ symbols, weights }: Rows): boolean {
  const isSorted = (compare: Compare): boolean =>
    weights.every((_, i) => !i || compare(i - 1, i) <= 0);
  const direction = (weights.at(-1) ?? 0) > (weights[0] ?? 0) ? 1 : -1;
  return (
    weights.length > 2 &&
    weights[0] !== weights.at(-1) &&
    isSorted((a, b) => direction * ((weights[a] ?? 0) - (weights[b] ?? 0))) &&
    !isSorted(dictionaryOrder(symbols))
  );
}
