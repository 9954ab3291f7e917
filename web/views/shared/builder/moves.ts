// The trees that a builder's entries spell, and the moves that change them.

import type { ForestNode } from '../../../drawing/forest.js';
import type { Entry } from './value.js';

export interface Branch extends ForestNode {
  /** The symbols at and below it, in the table's order. */
  members: number[];
  /** From its root. */
  path: string;
  zero?: Branch | undefined;
  one?: Branch | undefined;
}

/** A word that is longer, or is not bits, leaves its symbol standing alone. */
const DRAWN = /^[01]{1,64}$/;

/** The roots, in the order of their first symbols. `leafOf` says how a symbol is shown. */
export function rootsOf(entries: Entry[], leafOf: (symbol: number) => ForestNode): Branch[] {
  const paths = entries.map(({ word }) => (DRAWN.test(word) ? word : ''));
  const leaves = paths.map((path, i): Branch => ({ ...leafOf(i), members: [i], path }) as Branch);

  const grow = (below: Branch[], path: string): Branch | undefined => {
    const [first] = below;
    if (!first || (below.length === 1 && first.path === path)) return first;
    const [zero, one] = [`${path}0`, `${path}1`].map((next) =>
      grow(
        below.filter((leaf) => leaf.path.startsWith(next)),
        next,
      ),
    );
    const only = [zero, one].find((child) => child?.members.length === below.length);
    return {
      // A node is known by its leaves, which no swap or later join changes.
      key: only ? `${only.key}^` : keyOf(below),
      members: below.flatMap(({ members }) => members),
      path,
      weight:
        first.weight === undefined
          ? undefined
          : below.reduce((sum, { weight = 0 }) => sum + weight, 0),
      zero,
      one,
      clashing: below.filter((leaf) => leaf.path === path),
    };
  };

  const trees = new Map<unknown, Branch[]>();
  leaves.forEach((leaf, i) => {
    const tree = leaf.path ? entries[i]?.tree : leaf;
    trees.set(tree, [...(trees.get(tree) ?? []), leaf]);
  });
  return [...trees.values()].map((tree) => grow(tree, '') as Branch);
}

/** The key of the node that has just these below it. */
export function keyOf(branches: Branch[]): string {
  return branches
    .flatMap(({ members }) => members)
    .sort((a, b) => a - b)
    .join();
}

/** What can be chosen in a tree, from its 0 side to its 1 side: its root and its forks. */
export function choicesIn(node: Branch | undefined): Branch[] {
  if (!node) return [];
  const own = node.path === '' || (node.zero && node.one) ? [node] : [];
  return [...choicesIn(node.zero), ...own, ...choicesIn(node.one)];
}

/** Without `one`, the new root has a single child. */
export function join(entries: Entry[], zero: Branch, one?: Branch): Entry[] {
  return entries.map((entry, i) => {
    const bit = [zero, one].findIndex((side) => side?.members.includes(i));
    if (bit < 0) return entry;
    return { word: bit + (DRAWN.test(entry.word) ? entry.word : ''), tree: 'joined' };
  });
}

export function swap(entries: Entry[], { members, path }: Branch): Entry[] {
  return entries.map((entry, i) => {
    const bit = entry.word[path.length];
    if (!bit || !members.includes(i)) return entry;
    return { ...entry, word: path + (bit === '0' ? 1 : 0) + entry.word.slice(path.length + 1) };
  });
}

/** Takes away a node and those above it. What hung from them stands alone again. */
export function part(entries: Entry[], root: Branch, { path }: Branch): Entry[] {
  return entries.map((entry, i) => {
    if (!root.members.includes(i)) return entry;
    let shared = 0;
    while (shared < path.length && entry.word[shared] === path[shared]) shared++;
    return { word: entry.word.slice(shared + 1), tree: `from ${entry.word.slice(0, shared + 1)}` };
  });
}
