// What the two kinds of steps share.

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

/** A symbol as a sentence names it. */
export function quoted(leaf: ForestNode | undefined): string {
  return `“${symbolText(leaf?.symbol ?? '').text}”`;
}

export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
