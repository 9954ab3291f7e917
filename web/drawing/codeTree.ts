// A code's tree is read off its sorted codewords, so a million of them need no million nodes.

import { itemAt } from '../../wasm/packed.js';
import type { Figure } from '../model/figure.js';

/** The codewords that start with `path`, as a range of places in `words.order`. */
export interface Subtree {
  path: string;
  from: number;
  to: number;
}

export class CodeTree {
  readonly root: Subtree;
  private readonly sums: Float64Array;
  private readonly marked: Set<number>;

  constructor(readonly figure: Figure) {
    const { words, weights, marked = [] } = figure;
    this.marked = new Set(Array.from(marked));
    this.root = { path: '', from: 0, to: words.order.length };
    this.sums = new Float64Array(words.order.length + 1);
    let sum = 0;
    for (let place = 0; place < words.order.length; place++) {
      sum += weights?.[this.symbolAt(place)] ?? 1;
      this.sums[place + 1] = sum;
    }
  }

  symbolAt(place: number): number {
    return this.figure.words.order[place] ?? 0;
  }

  /** The name of the symbol at a place, as it was typed. */
  textAt(place: number): string {
    return itemAt(this.figure.symbols, this.symbolAt(place));
  }

  wordAt(place: number): string {
    return itemAt(this.figure.words, this.symbolAt(place));
  }

  isLeaf({ path, from, to }: Subtree): boolean {
    return to - from === 1 && this.wordAt(from).length === path.length;
  }

  /** Whether a symbol in it is one to point out. */
  isMarked({ from, to }: Subtree): boolean {
    const symbols = this.figure.words.order.subarray(from, to);
    return this.marked.size > 0 && symbols.some((symbol) => this.marked.has(symbol));
  }

  /** Its part of the total weight. */
  share({ from, to }: Subtree): number {
    return ((this.sums[to] ?? 0) - (this.sums[from] ?? 0)) / (this.sums.at(-1) || 1);
  }

  /** Two, or one where a code leaves a branch unused. Requires that it is no leaf. */
  children({ path, from, to }: Subtree): Subtree[] {
    let [split, end] = [from, to];
    while (split < end) {
      const middle = (split + end) >>> 1;
      if (this.wordAt(middle)[path.length] === '0') split = middle + 1;
      else end = middle;
    }
    return [
      { path: `${path}0`, from, to: split },
      { path: `${path}1`, from: split, to },
    ].filter((child) => child.from < child.to);
  }
}
