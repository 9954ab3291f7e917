// The practice calls of the WebAssembly module. Each task mirrors a struct of core/practice/tasks.hpp.
// A limit that is absent is Infinity.

import type { Outcome } from '../error.js';
import type { Kind } from '../kind.js';
import type { PackedWords } from '../packed.js';
import type { CodeFinding, DecodeFinding, EggsFinding, Move, TableFinding } from './findings.js';
import type { CellWorking } from './records.js';
import type { ExerciseRequest, GivenCell, TableCell } from './types.js';

export interface CoreCodeTask {
  weights: ArrayLike<number>;
  kind: Kind;
  maxOnes: number;
}

export interface CoreLengthsTask {
  lengths: ArrayLike<number>;
  maxOnes: number;
}

export interface CoreTableTask {
  weights: ArrayLike<number>;
  maxOnes: number;
  blanks: TableCell[];
}

export interface CoreDecodeTask {
  code: PackedWords;
  bits: string;
}

export interface CoreEggsTask {
  floors: number;
  eggs: number;
}

export type DrawnTask =
  | ({ is: 'code' } & CoreCodeTask)
  | ({ is: 'lengths' } & CoreLengthsTask)
  | ({ is: 'table'; given: GivenCell[] } & CoreTableTask)
  | ({ is: 'decode' } & CoreDecodeTask)
  | ({ is: 'eggs' } & CoreEggsTask);

export interface CoreSuggestion {
  move: Move;
  /** The codewords after the move. */
  words: PackedWords;
}

type Assessed<Finding> = Outcome<{
  right: boolean;
  finding: Finding;
  suggestion: CoreSuggestion | null;
}>;

export interface PracticeBindings {
  /** With no weights, the core draws its own. */
  generateExercise(
    request: ExerciseRequest & { weights: ArrayLike<number>; maxOnes: number },
  ): Outcome<DrawnTask>;

  assessCode(request: CoreCodeTask & { words: PackedWords }): Assessed<CodeFinding>;
  assessLengths(
    request: CoreLengthsTask & { words: PackedWords; shortfall: number | null },
  ): Assessed<CodeFinding>;
  assessTable(request: CoreTableTask & { cells: number[] }): Assessed<TableFinding>;
  assessDecode(request: CoreDecodeTask & { message: number[] }): Assessed<DecodeFinding>;
  assessEggs(request: CoreEggsTask & { drops: number[] }): Assessed<EggsFinding>;

  solveCode(
    request: CoreCodeTask & { words: PackedWords },
  ): Outcome<{ words: PackedWords; cost: number; differing: Int32Array }>;
  solveTable(task: CoreTableTask): Outcome<CellWorking[]>;
  solveDecode(task: CoreDecodeTask): Outcome<Uint32Array>;
  solveEggs(
    request: CoreEggsTask & { drops: number[] },
  ): Outcome<{ drops: Float64Array; kept: number }>;
}
