// The editor's value is its codewords with commas between them, such as `0,10,11`.
//
// While the tree is half built, a word is its symbol's path from the root of its own small tree, and
// a leaf that stands alone has none. Words of the second tree are written `2_01`, and so on.

import { splitList } from '../../../tasks/typedLists.js';

export interface Entry {
  /** As typed, mistakes included. */
  word: string;
  /** The same for the symbols of one tree. */
  tree: string;
}

/** An entry for each of n symbols. */
export function entriesOf(value: string, n: number): Entry[] {
  const items = splitList(value);
  return Array.from({ length: n }, (_, i) => {
    const item = items[i] ?? '';
    const [, tree = '1', word = item] = /^(\d+)_([01]+)$/.exec(item) ?? [];
    return { word, tree };
  });
}

function treesOf(entries: Entry[]): string[] {
  return [...new Set(entries.filter(({ word }) => word).map(({ tree }) => tree))];
}

export function valueFor(entries: Entry[]): string {
  const trees = treesOf(entries);
  const items = entries.map(({ word, tree }) => {
    const number = trees.indexOf(tree) + 1;
    return number > 1 && word ? `${number}_${word}` : word;
  });
  return items.join().replace(/,+$/, '');
}

/** For each tree, every symbol's word in it, or '' for a symbol that is not in it. */
export function wordsByTree(value: string, n: number): string[][] {
  const entries = entriesOf(value, n);
  return treesOf(entries).map((own) => entries.map(({ word, tree }) => (tree === own ? word : '')));
}

/** The answer that a value stands for, with '' for each symbol that has not joined the tree yet. */
export function codewordsOf(value: string, n: number): string[] {
  return wordsByTree(value, n)[0] ?? Array<string>(n).fill('');
}
