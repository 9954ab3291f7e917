// What the steps of prefix codes and of alphabetic codes share.

import type { ForestNode } from '../../../drawing/forest.js';
import { symbolText } from '../../../drawing/labels.js';
import type { Sketch } from '../../../drawing/stepTrees.js';
import { formatNumber } from '../../../model/format.js';

export interface Step {
  chapter: string;
  sentence: string;
  sketch: Sketch;
}

/** A weight or a cost. Endless decimals, such as a third's, are cut to fit a sentence. */
export function amount(value: number): string {
  const text = formatNumber(value);
  return /\.\d{9}/.test(text) ? formatNumber(Number(value.toPrecision(6))) : text;
}

function isShownExactly(value: number): boolean {
  if (Number.isSafeInteger(value)) return true;
  const shown = Number(amount(value).replaceAll(',', ''));
  // A sum of decimals, such as 0.1 + 0.2, is off in its last bits.
  return value < 1e12 && Math.abs(shown - value) <= value * 4 * Number.EPSILON;
}

/** The sign for a sum of these values, which is ≈ if `amount` rounds any of them. */
export function equals(values: number[]): '=' | '≈' {
  return values.every(isShownExactly) ? '=' : '≈';
}

/** An addition, such as “1 + 2 = 3”. */
export function addition(terms: number[], total: number): string {
  return `${terms.map(amount).join(' + ')} ${equals([...terms, total])} ${amount(total)}`;
}

/** A symbol as a sentence names it. */
export function quoted(leaf: Pick<ForestNode, 'symbol'> | undefined): string {
  return `“${symbolText(leaf?.symbol ?? '').text}”`;
}

export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
