import { pack } from '../../wasm/packed.js';
import { checkSpelling } from '../../wasm/spelling.js';
import { CodeTree } from '../drawing/codeTree.js';
import { firstOpened, open, type Shown, shownTree } from '../drawing/fold.js';
import { invalid, show } from '../model/failure.js';
import { type Figure, packWords } from '../model/figure.js';
import { count } from '../model/format.js';
import type { Exhibit, Tree } from './exhibit.js';

export interface Drawable {
  /** s1, s2, … if left out. */
  symbols?: readonly string[] | undefined;
  weights?: ArrayLike<number> | undefined;
  codewords: readonly string[];
}

const FORKS_OF_A_LARGE_TREE = 63;

/** Throws `InputError` unless the codewords form a prefix code. */
export function checkedTree(code: Drawable): Exhibit & Tree {
  checkSpelling(code, { symbols: true, weights: true, codewords: true });
  const { symbols, weights, codewords } = code ?? {};
  const n = Array.isArray(codewords) ? codewords.length : 0;
  if (n === 0 || (symbols?.length ?? n) !== n || (weights?.length ?? n) !== n) {
    throw invalid('Give some codewords, and as many symbols and weights.');
  }
  const odd = codewords.findIndex((word) => typeof word !== 'string' || !/^[01]+$/.test(word));
  if (odd >= 0) throw invalid(`Codeword ${odd + 1} must be a string of 0s and 1s.`);
  const words = packWords(codewords);
  const sorted = Array.from(words.order, (symbol) => codewords[symbol] ?? '');
  const clash = sorted.find((word, i) => sorted[i + 1]?.startsWith(word));
  if (clash) throw invalid(`These are no prefix code: ${show(clash)} starts another codeword.`);
  const names = pack(codewords.map((_, i) => String(symbols?.[i] ?? `s${i + 1}`)));
  return {
    name: `A tree with ${count(n, 'leaf', 'leaves')}`,
    figure: { words, weights: weights && Array.from(weights, Number), symbols: names },
  };
}

/**
 * The tree as it is opened. If that is not given, the whole of one with up to so many leaves, and
 * the heaviest part of a larger one, with wedges.
 */
export function unfolded({ figure, opened }: Tree, leaves: number): [CodeTree, Shown] {
  const tree = new CodeTree(figure);
  opened ??=
    tree.root.to <= leaves
      ? firstOpened(tree, leaves)
      : open(tree, new Set(), tree.root, Math.min(leaves - 1, FORKS_OF_A_LARGE_TREE));
  return [tree, shownTree(tree, opened)];
}

/** What stands on the edge into a node. */
export function edgeText({ asks }: Figure, { path }: Pick<Shown, 'path'>): string {
  return (asks ? ['Yes', 'No'] : ['0', '1'])[Number(path.slice(-1))] ?? '';
}

/** In the order in which they are drawn. */
export function childrenOf({ asks }: Figure, { children }: Shown): Shown[] {
  return asks ? children.toReversed() : children;
}
