// What the two kinds of steps share.

import type { ForestNode } from '../../../drawing/forest.js';
import { symbolText } from '../../../drawing/labels.js';
import type { Sketch } from '../../../drawing/stepTrees.js';

export interface Step {
  chapter: string;
  sentence: string;
  sketch: Sketch;
}

/** A symbol as a sentence names it. */
export function quoted(leaf: ForestNode | undefined): string {
  return `“${symbolText(leaf?.symbol ?? '').text}”`;
}

export function listed(items: string[]): string {
  return new Intl.ListFormat('en-GB').format(items);
}
