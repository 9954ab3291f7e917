// The moves of the tree editor. Each takes a forest and gives the entries of the next one.

import { type Branch, contains, drawnPath, rootOf } from './branches.js';
import type { Entry } from './value.js';

export interface Trees {
  entries: Entry[];
  roots: Branch[];
}

/** The entries with a name of its own for each tree, even for a leaf that stands alone. */
function named({ entries, roots }: Trees): Entry[] {
  return entries.map(({ word }, i) => ({
    word,
    tree: roots.find(({ members }) => members.includes(i))?.key ?? '',
  }));
}

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

/** The entry of a symbol below `node`, after that node has gone to `path` in the given tree. */
function carried({ word }: Entry, node: Branch, path: string, tree: string): Entry {
  return { word: path + drawnPath(word).slice(node.path.length), tree };
}

/** Swaps the two branches of a node. */
export function swap(trees: Trees, { members, path }: Branch): Entry[] {
  return trees.entries.map((entry, i) => {
    const bit = entry.word[path.length];
    if (!bit || !members.includes(i)) return entry;
    return { ...entry, word: path + (bit === '0' ? 1 : 0) + entry.word.slice(path.length + 1) };
  });
}

/** Takes away a node and those above it. What hung from them stands alone again. */
export function separate(trees: Trees, node: Branch): Entry[] {
  const root = rootOf(trees.roots, node);
  return trees.entries.map((entry, i) => {
    if (!root.members.includes(i)) return entry;
    const cut = sharedLength(node.path, entry.word) + 1;
    return { word: entry.word.slice(cut), tree: `from ${entry.word.slice(0, cut)}` };
  });
}

/** Puts a new root with a single branch above a root. Given lengths may need that. */
export function lengthen(trees: Trees, root: Branch): Entry[] {
  return named(trees).map((entry, i) =>
    root.members.includes(i) ? carried(entry, root, '0', root.key) : entry,
  );
}

export function canExchange(a: Branch, b: Branch): boolean {
  return !contains(a, b) && !contains(b, a);
}

/** Lets two nodes trade places, with all that hangs below them. Requires `canExchange`. */
export function exchange(trees: Trees, a: Branch, b: Branch): Entry[] {
  const [treeOfA, treeOfB] = [rootOf(trees.roots, a).key, rootOf(trees.roots, b).key];
  return named(trees).map((entry, i) => {
    if (a.members.includes(i)) return carried(entry, a, b.path, treeOfB);
    return b.members.includes(i) ? carried(entry, b, a.path, treeOfA) : entry;
  });
}

/** The symbols of `target` that stay there when `node` is taken out. */
function staying(node: Branch, target: Branch): number[] {
  return target.members.filter((symbol) => !node.members.includes(symbol));
}

/** The path of the nearest node above `node` that has other symbols below it too. */
function parentPath({ entries, roots }: Trees, node: Branch): string | undefined {
  const others = staying(node, rootOf(roots, node));
  const lengths = others.map((i) => sharedLength(node.path, entries[i]?.word ?? ''));
  return others.length > 0 ? node.path.slice(0, Math.max(...lengths)) : undefined;
}

/** With `ordered`, a node may only move beside the symbols that come directly before or after it. */
export function canMove(trees: Trees, node: Branch, target: Branch, ordered: boolean): boolean {
  const rest = staying(node, target);
  if (rest.length === 0) return false;
  const parent = parentPath(trees, node);
  const sameTree = contains(rootOf(trees.roots, node), target);
  // A node already hangs beside its sibling, and beside what its parent leaves.
  if (sameTree && (target.path === parent || (target.path && target.path.slice(0, -1) === parent)))
    return false;
  const follows = (a: number[], b: number[]): boolean => a[0] === (b.at(-1) ?? NaN) + 1;
  return !ordered || follows(node.members, rest) || follows(rest, node.members);
}

/**
 * Takes a node out of its tree and hangs it beside the target. Its old sibling takes the place of
 * their parent. The node gets the 0 branch, unless the order of the symbols needs the 1. For two
 * roots this is a join. Requires `canMove`.
 */
export function move(trees: Trees, node: Branch, target: Branch, ordered: boolean): Entry[] {
  const [from, to] = [rootOf(trees.roots, node), rootOf(trees.roots, target)];
  const parent = parentPath(trees, node);
  const raised = (path: string): string =>
    parent !== undefined && path.startsWith(parent) ? parent + path.slice(parent.length + 1) : path;
  const place = from === to ? raised(target.path) : target.path;
  const second = ordered && (staying(node, target)[0] ?? 0) < (node.members[0] ?? 0);
  const [own, other] = second ? ['1', '0'] : ['0', '1'];

  return named(trees).map((entry, i) => {
    if (node.members.includes(i)) return carried(entry, node, place + own, to.key);
    const word = from.members.includes(i) ? raised(entry.word) : entry.word;
    if (!target.members.includes(i)) return { ...entry, word };
    return { word: place + other + drawnPath(word).slice(place.length), tree: to.key };
  });
}
