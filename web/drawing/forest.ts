// A row of small trees, as Huffman's merges and a tree built by hand have them.

import { BOX, boxWidth, type ForestNode, isLeaf, notesOf, titleOf } from './forestNode.js';
import { GAP, LINE, planForest } from './forestPlan.js';
import { widthOf } from './labels.js';
import type { Lettering, Picture, Stroke } from './picture.js';
import { box, dot, elbow, line, type Point } from './shapes.js';

export type { ForestNode };

/** A node's box, by its centre. */
export interface Place extends Point {
  width: number;
  height: number;
}

export interface ForestPicture extends Picture {
  /** By key. A node with one child has a place only if it is a root: elsewhere it is a dot. */
  places: Map<string, Place>;
}

/** Edges shorter than this have no room for their bits. */
const LETTERED_STEP = 36;

/** The trees in their order, for a box that is `room` wide and may have a height. */
export function layOutForest(roots: ForestNode[], room: number, high?: number): ForestPicture {
  const { spots, at, sideways, worded, step, width, height } = planForest(roots, room, high);
  const edges: Stroke[] = [];
  const shapes: Stroke[] = [];
  const labels: Lettering[] = [];
  const places = new Map<string, Place>();
  for (const spot of spots) {
    const { node, parent, bit } = spot;
    const { key, tone } = node;
    const { x, y } = at(spot);
    if (parent) {
      const from = at(parent);
      const edgeTone = tone === 'faint' ? tone : undefined;
      edges.push({
        key: `edge ${key}`,
        d: (sideways ? elbow : line)(from, { x, y }),
        look: bit === '1' ? 'one' : 'zero',
        tone: bit ? edgeTone : 'fault',
      });
      const away = bit === '1' ? 9 : -9;
      const beside = sideways
        ? { x: from.x + 14, y: y + away }
        : { x: (x + from.x) / 2 + away, y: (y + from.y) / 2 - 6 };
      if (bit && step >= LETTERED_STEP) {
        labels.push({ key: `bit ${key}`, text: bit, role: 'bit', anchor: 'middle', ...beside });
      }
    }
    if (parent && !isLeaf(node) && !(node.zero && node.one)) {
      shapes.push({ key, tone, d: dot({ x, y }), look: 'dot' });
      continue;
    }

    const wide = boxWidth(node);
    places.set(key, { x, y, width: wide, height: BOX });
    shapes.push({ key, tone, d: box({ x: x - wide / 2, y: y - BOX / 2 }, wide, BOX), look: 'box' });
    labels.push({ key: `title ${key}`, ...titleOf(node), tone, anchor: 'middle', x, y });
    let end = x + wide / 2 + GAP;
    for (const [i, note] of (isLeaf(node) ? notesOf(node, worded) : []).entries()) {
      const where = sideways
        ? { anchor: 'start' as const, x: end, y }
        : { anchor: 'middle' as const, x, y: y + 7 + (i + 1) * LINE };
      labels.push({ key: `${note.role} ${key}`, ...note, ...where });
      end += widthOf(note) + GAP;
    }
  }
  return { width, height, strokes: [...edges, ...shapes], labels, places };
}
