import type { Code, TradeOffPoint } from './types.js';

/** Many strings as one. Unlike an array, a million of them pass between threads at once. */
export interface Packed {
  text: string;
  /** String i runs from `starts[i]` to `starts[i + 1]`. */
  starts: Uint32Array;
}

export interface PackedWords extends Packed {
  /** The symbols from the leftmost leaf of the tree to the rightmost. */
  order: Uint32Array;
}

export interface MayBeCutShort {
  /** Whether time ran out during the paper's shortcut, so that this may not be its code. */
  paperCutShort: boolean;
}

export type CorePoint = TradeOffPoint & MayBeCutShort;

export interface PackedCode extends Omit<Code, 'codewords'>, MayBeCutShort {
  codewords: PackedWords;
  entropy: number;
  averageOnes: number;
  /** What the code costs over the best one with no limits, as a share of that one's cost. */
  excess: number;
}

export function itemAt({ text, starts }: Packed, index: number): string {
  return text.slice(starts[index], starts[index + 1]);
}

export function unpack(packed: Packed): string[] {
  const items = new Array<string>(packed.starts.length - 1);
  for (let i = 0; i < items.length; i++) items[i] = itemAt(packed, i);
  return items;
}

export function pack(items: readonly string[]): Packed {
  const starts = new Uint32Array(items.length + 1);
  let end = 0;
  items.forEach((item, i) => {
    end += item.length;
    starts[i + 1] = end;
  });
  return { text: items.join(''), starts };
}

export function plainCode(code: PackedCode): Code {
  const { codewords, cost, averageLength, optimal, lowerBound, rounded, ones, outcomeCost } = code;
  return {
    codewords: unpack(codewords),
    cost,
    averageLength,
    optimal,
    lowerBound,
    rounded,
    ...(ones !== undefined && { ones }),
    ...(outcomeCost !== undefined && { outcomeCost }),
  };
}
