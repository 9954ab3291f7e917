// A prefix code's tree with only the symbols at its leaves, for reading bits by hand.

import { type ForestNode, type ForestPicture, layOutForest } from './forest.js';
import type { Stroke } from './picture.js';
import { dot } from './shapes.js';

/** A node's key is its path. */
export function layOutBareTree(
  symbols: string[],
  codewords: string[],
  room: number,
  high?: number,
): ForestPicture {
  const grow = (key: string): ForestNode | undefined => {
    if (codewords.includes(key)) return { key, symbol: symbols[codewords.indexOf(key)] };
    if (!codewords.some((word) => word.startsWith(key))) return undefined;
    return { key, zero: grow(`${key}0`), one: grow(`${key}1`) };
  };
  const picture = layOutForest([grow('') as ForestNode], room, high);
  // A fork has no sum to show, and so needs no box.
  const strokes = picture.strokes.map((stroke): Stroke => {
    const fork = !codewords.includes(stroke.key) && picture.places.get(stroke.key);
    return fork ? { ...stroke, look: 'dot', d: dot(fork) } : stroke;
  });
  return { ...picture, strokes };
}
