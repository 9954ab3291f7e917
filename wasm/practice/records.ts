// A record for each type of task. Each is an `Exercise` that is known to have its type's fields.

import type { Kind } from '../kind.js';
import type { GivenCell, TableCell } from './types.js';

export interface CodeExercise {
  type: 'huffman' | 'ones' | 'alphabetic';
  symbols: string[];
  weights: number[];
  kind: Kind;
  maxOnes?: number;
}

export interface LengthsExercise {
  type: 'lengths';
  symbols: string[];
  kind: 'prefix';
  maxOnes?: number;
  lengths: number[];
}

export interface TableExercise {
  type: 'table';
  symbols: string[];
  weights: number[];
  kind: 'alphabetic';
  maxOnes: number;
  blanks: TableCell[];
  given: GivenCell[];
}

export interface DecodeExercise {
  type: 'decode';
  symbols: string[];
  codewords: string[];
  bits: string;
}

export interface EggsExercise {
  type: 'eggs';
  floors: number;
  /** The number of eggs. */
  maxOnes: number;
}

export type TypedExercise =
  CodeExercise | LengthsExercise | TableExercise | DecodeExercise | EggsExercise;

// core/practice/solutions.hpp explains the solutions below.

export interface CodeSolution {
  codewords: string[];
  cost: number;
  differing: number[];
}

export interface CellWorking {
  value: number;
  weight: number;
  splits: { k: number; left: number; right: number; best: boolean }[];
}

export interface EggsSolution {
  drops: number[];
  kept: number;
}
