// The forests and partly grown trees that the steps show.

import type { PrefixStory, StoryNode } from '../../wasm/steps.js';
import { type ForestNode, layOutForest } from './forest.js';
import { planForest } from './forestPlan.js';
import type { Picture, Stroke } from './picture.js';
import { dot } from './shapes.js';

/** Trees to draw. A merge gives no bits, so `merged` ones have plain edges, and show their sums. */
export interface Sketch {
  roots: ForestNode[];
  merged?: boolean;
}

export function leavesOf(symbols: string[], weights: ArrayLike<number>): ForestNode[] {
  return symbols.map((symbol, i) => ({ key: `symbol ${i}`, symbol, weight: weights[i] }));
}

/** The forest after `done` of Huffman's merges, in order of weight, with the last one lit. */
export function forestAfter(
  merges: PrefixStory['merges'],
  done: number,
  leaves: ForestNode[],
): Sketch {
  const trees = [...leaves];
  for (const [at, { lighter, heavier, weight }] of merges.slice(0, done).entries()) {
    const tone = at === done - 1 ? 'lit' : undefined;
    trees.push({ key: `merge ${at}`, weight, zero: trees[lighter], one: trees[heavier], tone });
  }
  // The merges still to come take the trees from the lightest to the heaviest.
  const waiting = merges.slice(done).flatMap(({ lighter, heavier }) => [lighter, heavier]);
  const roots = waiting.flatMap((tree) => trees[tree] ?? []);
  return { roots: roots.length > 0 ? roots : trees.slice(-1), merged: true };
}

/** A tree with its levels settled down to `depth`. The nodes just below are still open. */
export function grownTo(nodes: StoryNode[], depth: number, leaves: ForestNode[]): Sketch {
  const byWord = new Map(nodes.map((node) => [node.word, node]));
  const grow = (word: string): ForestNode => {
    const { symbol, barred } = byWord.get(word) as StoryNode;
    const key = `node ${word}`;
    if (word.length > depth) return { key, symbol: '?', word, tone: 'faint' };
    const leaf = leaves[symbol];
    if (leaf) return { ...leaf, word, tone: word.length === depth ? 'lit' : undefined };
    if (byWord.has(`${word}0`)) return { key, zero: grow(`${word}0`), one: grow(`${word}1`) };
    return { key, symbol: barred ? '✗' : '?', word, tone: barred ? 'fault' : undefined };
  };
  return { roots: [grow('')] };
}

function nodesUnder(node: ForestNode | undefined): ForestNode[] {
  return node ? [node, ...nodesUnder(node.zero), ...nodesUnder(node.one)] : [];
}

/** An `upright` picture may be wider than `room`, for a box that has no height to spare. */
export function drawSketch({ roots, merged }: Sketch, room: number, upright: boolean): Picture {
  const forks = new Set(roots.flatMap(nodesUnder).flatMap(({ zero, key }) => (zero ? key : [])));
  let needed = room;
  while (upright && planForest(roots, needed).sideways) needed *= 1.1;
  const { width, height, strokes, labels, places } = layOutForest(roots, needed);
  const restyled = (stroke: Stroke): Stroke => {
    if (merged) return stroke.look === 'one' ? { ...stroke, look: 'zero' } : stroke;
    const place = forks.has(stroke.key) && places.get(stroke.key);
    return place ? { ...stroke, d: dot(place), look: 'dot' } : stroke;
  };
  return {
    width,
    height,
    strokes: strokes.map(restyled),
    labels: merged
      ? labels
          .filter(({ role }) => role !== 'bit')
          .map((label) => (label.role === 'word' ? { ...label, role: 'name' } : label))
      : labels,
  };
}
