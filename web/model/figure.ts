import { type Packed, type PackedWords, pack } from '../../wasm/packed.js';

/** What a tree is drawn from. */
export interface Figure {
  words: PackedWords;
  symbols: Packed;
  weights?: ArrayLike<number> | undefined;
  /**
   * Makes the tree a strategy, in which 0 is Yes and 1 is No. For `range`, each symbol is a number
   * or two with a dash between them.
   */
  asks?: 'range' | 'comparison' | 'membership' | undefined;
  /** The symbols to point out. */
  marked?: ArrayLike<number> | undefined;
  /** Why, for a legend. */
  markedAs?: string | undefined;
}

export function packWords(words: readonly string[]): PackedWords {
  const order = Uint32Array.from(words.keys());
  order.sort((a, b) => ((words[a] ?? '') < (words[b] ?? '') ? -1 : 1));
  return { ...pack(words), order };
}

export function countOnes(word: string): number {
  let ones = 0;
  for (let at = word.indexOf('1'); at >= 0; at = word.indexOf('1', at + 1)) ones++;
  return ones;
}
