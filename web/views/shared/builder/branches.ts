// The trees that the editor's entries spell.

import type { ForestNode } from '../../../drawing/forest.js';
import type { Entry } from './value.js';

export interface Branch extends ForestNode {
  /** The symbols at and below it, in the table's order. */
  members: number[];
  /** The bits on the way from its root. */
  path: string;
  zero?: Branch | undefined;
  one?: Branch | undefined;
}

/** A symbol stands alone if its codeword is too long to draw, or is not made of bits. */
export function drawnPath(word: string): string {
  return /^[01]{1,64}$/.test(word) ? word : '';
}

/** The roots, in the order of their first symbols. `leafOf` says how a symbol is shown. */
export function rootsOf(entries: Entry[], leafOf: (symbol: number) => ForestNode): Branch[] {
  const paths = entries.map(({ word }) => drawnPath(word));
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

/** The key of the node that has exactly these branches below it. */
export function keyOf(branches: Branch[]): string {
  return branches
    .flatMap(({ members }) => members)
    .sort((a, b) => a - b)
    .join();
}

/** The nodes of a tree that can be chosen, from its 0 side to its 1 side. */
export function choicesIn(node: Branch | undefined): Branch[] {
  if (!node) return [];
  const isLink = node.path !== '' && !node.zero !== !node.one;
  return [...choicesIn(node.zero), ...(isLink ? [] : [node]), ...choicesIn(node.one)];
}

export function rootOf(roots: Branch[], node: Branch): Branch {
  return roots.find((root) => contains(root, node)) as Branch;
}

/** Whether every symbol of `inner` is at or below `outer`. */
export function contains(outer: Branch, inner: Branch): boolean {
  return inner.members.every((symbol) => outer.members.includes(symbol));
}
