// What the core tells the app beyond the API. Each type mirrors a struct that core/ documents.

import type { PackedWords } from './packed.js';
import type { Position, Shortfall } from './types.js';

export interface PackedLengthsReport {
  /** `order` lists only the words that found a node, here and in `paper`. */
  words: PackedWords;
  minOnes: number | null;
  shortfall: Shortfall | null;
  /** The node that a missing codeword would need, unless the tree is full. */
  forbidden: string;
  paper: {
    holds: boolean;
    counts: Uint32Array;
    bounds: Float64Array;
    words: PackedWords;
    sequence: Uint32Array;
  };
}

export interface Game {
  start: Position;
  /** The threshold of each question that was answered. */
  asked: Float64Array;
  /** The present position and those below it, nearest first. */
  ahead: Position[];
}

/** What is left of the limits, and the layers of a node's two children. */
export interface Layer {
  maxOnes: number;
  maxLength: number;
  budget: number;
  zero: number;
  one: number;
}

export type Cell = Record<
  'layer' | 'i' | 'j' | 'first' | 'last' | 'split' | 'cost' | 'weight' | 'left' | 'right',
  number
>;

export interface TableSteps {
  layers: Layer[];
  cells: Cell[];
}

export type Level = Record<'nodes' | 'barred' | 'splits' | 'payment' | 'paid', number>;

export interface LevelSteps {
  levels: Level[];
  states: number;
}

export interface Review {
  words: PackedWords;
  cost: number;
  averageLength: number;
  excess: number;
}
