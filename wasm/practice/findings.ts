// What marking finds in an answer. core/practice/findings.hpp explains each finding and its fields.

import type { CodeExercise, DecodeExercise, LengthsExercise, TableExercise } from './records.js';

export type CodeFinding =
  | { is: 'best-code'; cost: number; huffmanCost: number; huffmanCostsLess: boolean }
  | { is: 'lengths-met' }
  | { is: 'shortfall-found'; length: number }
  | { is: 'clash'; symbol: number; other: number }
  | { is: 'disorder'; symbol: number }
  | { is: 'too-many-ones'; symbol: number; ones: number; limit: number }
  | { is: 'costs-more'; cost: number; extraCost: number }
  | { is: 'wrong-length'; symbol: number; wanted: number }
  | { is: 'still-fits'; length: number }
  | { is: 'ends-sooner'; length: number };

export type TableFinding =
  | { is: 'cells-right' }
  | { is: 'cell-too-low'; blank: number }
  | { is: 'cell-too-high'; blank: number }
  | { is: 'weight-missing'; blank: number }
  | { is: 'one-too-many'; blank: number }
  | { is: 'worse-split'; blank: number; symbol: number };

export type DecodeFinding =
  | { is: 'message-right' }
  | { is: 'misread'; rightSymbols: number; bit: number }
  | { is: 'message-too-short'; rightSymbols: number; bitsLeft: number }
  | { is: 'message-too-long'; rightSymbols: number };

export type EggsFinding =
  | { is: 'floor-found'; drops: number }
  | {
      is: 'out-of-reach';
      drop: number;
      floor: number;
      broke: boolean;
      floorsInDoubt: number;
      /** This is null if no egg is left. */
      dropsNeeded: number | null;
      dropsLeft: number;
    }
  | { is: 'unfinished'; floorsInDoubt: number };

/** A move of core/practice/moves.hpp. A node is written as the path to it from the root. */
export type Move =
  | { is: 'swap'; node: string; helped: number }
  | { is: 'move-up'; parent: string; saving: number }
  | { is: 'exchange'; heavier: string; lighter: string; saving: number }
  | { is: 'move-beside'; node: string; target: string; saving: number };

export interface SuggestedMove {
  move: Move;
  /** The codewords after the move. */
  codewords: string[];
}

/** A finding, together with the task and the part of the answer that it refers to. */
export type Assessment = { right: boolean } & (
  | {
      of: 'code';
      finding: CodeFinding;
      exercise: CodeExercise | LengthsExercise;
      codewords: string[];
      suggestion: SuggestedMove | undefined;
    }
  | { of: 'table'; finding: TableFinding; exercise: TableExercise }
  | { of: 'decode'; finding: DecodeFinding; exercise: DecodeExercise; message: number[] }
  | { of: 'eggs'; finding: EggsFinding }
);
