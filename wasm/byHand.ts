// What the core says of a user's own codewords and drops. Each type mirrors a struct of core/.

import type { PackedWords } from './packed.js';

export interface WordFault {
  rule: 'clash' | 'disorder' | 'ones' | 'length' | 'budget';
  symbol: number;
  other: number;
}

export interface Review {
  /** The user's codewords, with their order. */
  words: PackedWords;
  cost: number;
  averageLength: number;
  gap: { measure: 'cost' | 'ones' | 'outcome-cost'; own: number; best: number; extra: number };
  /** These two describe the solver's code, against which the gap is measured. */
  optimal: boolean;
  rounded: boolean;
}

export interface EggRequest {
  floors: number;
  /** Infinity for no limit. */
  eggs: number;
  drops: number[];
}

export interface Standing
  extends Record<'floor' | 'low' | 'high' | 'eggs' | 'needed' | 'goodFrom' | 'goodTo', number> {
  broke: boolean;
}

export interface EggGame {
  standings: [Standing, ...Standing[]];
  ending: 'open' | 'won' | 'late' | 'lost';
  slip: number | null;
}
