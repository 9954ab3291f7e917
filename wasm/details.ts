// What the core tells the app beyond the API. Each type mirrors a struct that core/ documents.

import type { PackedWords } from './packed.js';
import type { Position, Shortfall } from './types.js';

/** One step of the paper's construction. */
export interface Turn extends Record<'node' | 'skipped' | 'ancestor', string> {
  symbol: number;
}

export interface PackedLengthsReport {
  /** `order` lists only the words that found a node, here and in `paper`. */
  words: PackedWords;
  minOnes: number | null;
  /** How Kraft's sum compares with 1. */
  kraftSum: 'below' | 'one' | 'above';
  shortfall: Shortfall | null;
  /** The node that a missing codeword would need, unless the tree is full. */
  forbidden: string;
  paper: {
    holds: boolean;
    counts: Uint32Array;
    bounds: Float64Array;
    words: PackedWords;
    sequence: Uint32Array;
    /** Empty if the codewords are too many or too long for steps. */
    turns: Turn[];
  };
}

export interface Game {
  start: Position;
  /** The threshold of each question that was answered. */
  asked: Float64Array;
  /** The present position and those below it, nearest first. */
  ahead: Position[];
}

export interface ShortcutLoss extends Record<'extra' | 'heavier' | 'lighter', number> {
  losers: Int32Array;
}
