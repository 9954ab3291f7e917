// A node of a forest, and what is written at it.

import { formatShort } from '../model/format.js';
import { symbolText, type Text, widthOf } from './labels.js';
import type { Tone } from './picture.js';

export interface ForestNode {
  /** Unique in the forest. A node that keeps its key glides. */
  key: string;
  /** A leaf's symbol. */
  symbol?: string | undefined;
  /** A leaf's weight, or the sum at a joined node. */
  weight?: number | undefined;
  /** What a node shows in place of a weight. */
  note?: string | undefined;
  /** A leaf's codeword, which is shown where there is room. */
  word?: string | undefined;
  zero?: ForestNode | undefined;
  one?: ForestNode | undefined;
  /** Leaves whose codewords end on this very node, as in no prefix code. */
  clashing?: ForestNode[] | undefined;
  tone?: Tone | undefined;
}

export const BOX = 26;

export const isLeaf = (node: ForestNode): boolean => node.symbol !== undefined;
const weightOf = ({ weight }: ForestNode): string =>
  weight === undefined ? '' : formatShort(weight);

export function titleOf(node: ForestNode): Text {
  return isLeaf(node)
    ? symbolText(node.symbol ?? '')
    : { text: node.note ?? weightOf(node), role: 'question' };
}

export const boxWidth = (node: ForestNode): number => Math.max(BOX, widthOf(titleOf(node)) + 9);

/** What follows a leaf's name. */
export function notesOf(leaf: ForestNode, worded: boolean): Text[] {
  const word = (worded && leaf.word) || '';
  const weight = weightOf(leaf);
  const notes: Text[] = [
    // Beside a codeword, a bare weight such as 11 would read as more bits.
    { text: leaf.note ?? (weight && word ? `×${weight}` : weight), role: 'detail' },
    { text: word, role: 'word' },
  ];
  return notes.filter(({ text }) => text);
}
