// The solution to each type of task, which starts from the student's own attempt.

import type { Standing } from '../../wasm/byHand.js';
import type { Engine } from '../../wasm/engine.js';
import { InputError } from '../../wasm/error.js';
import { unpack } from '../../wasm/packed.js';
import type { Assessment } from '../../wasm/practice/findings.js';
import type {
  CellWorking,
  CodeExercise,
  CodeSolution,
  DecodeExercise,
  EggsExercise,
  EggsSolution,
  LengthsExercise,
  TableExercise,
  TypedExercise,
} from '../../wasm/practice/records.js';
import type { Answer } from '../../wasm/types.js';

interface Attempted<Exercise extends TypedExercise> {
  exercise: Exercise;
  /** It may be unfinished, or missing. */
  answer?: Answer | undefined;
}

/** An answer of the wrong form has no assessment. */
function assessed(
  core: Engine,
  { exercise, answer }: Attempted<TypedExercise>,
): Assessment | undefined {
  try {
    return answer && core.assess({ exercise, answer });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export interface SolvedCode extends CodeSolution {
  attempt: Assessment | undefined;
}

export function codeSolution(core: Engine, request: Attempted<CodeExercise>): SolvedCode {
  const attempt = assessed(core, request);
  const codewords = attempt?.of === 'code' ? attempt.codewords : [];
  return { ...core.solveCode(request.exercise, codewords), attempt };
}

export interface SolvedLengths {
  /** The codeword that the greedy test gives each symbol, or '' where it finds no node. */
  placed: string[];
  shortfall: number | null;
  attempt: Assessment | undefined;
}

export function lengthsSolution(core: Engine, request: Attempted<LengthsExercise>): SolvedLengths {
  const { lengths, maxOnes } = request.exercise;
  const { words, shortfall } = core.checkLengths({ lengths, maxOnes });
  const placed = unpack(words).map((word, i) => (words.order.includes(i) ? word : ''));
  return { placed, shortfall: shortfall?.length ?? null, attempt: assessed(core, request) };
}

export interface SolvedCell extends CellWorking {
  /** The student's value, unless the blank holds no number. */
  own: { value: number; right: boolean } | undefined;
}

export function tableSolution(
  core: Engine,
  { exercise, answer }: Attempted<TableExercise>,
): SolvedCell[] {
  return core.solveTable(exercise).map((working, at) => {
    const value = answer?.cells?.[at] ?? NaN;
    const blanks = exercise.blanks.slice(at, at + 1);
    const mark = assessed(core, { exercise: { ...exercise, blanks }, answer: { cells: [value] } });
    return { ...working, own: mark && { value, right: mark.right } };
  });
}

export interface SolvedMessage {
  message: string[];
  /** How many symbols at the start of the student's message are right. */
  rightSymbols: number;
  /** The student's next symbol, if it is wrong. */
  misread: string | undefined;
}

export function decodeSolution(core: Engine, request: Attempted<DecodeExercise>): SolvedMessage {
  const message = core.solveDecode(request.exercise);
  const attempt = assessed(core, request);
  if (attempt?.of !== 'decode') return { message, rightSymbols: 0, misread: undefined };
  const { finding } = attempt;
  const rightSymbols = finding.is === 'message-right' ? message.length : finding.rightSymbols;
  const next = finding.is === 'misread' ? attempt.message[rightSymbols] : undefined;
  return { message, rightSymbols, misread: request.exercise.symbols[next ?? -1] };
}

export interface SolvedGame extends EggsSolution {
  /** The game before each drop, and at its end. */
  standings: [Standing, ...Standing[]];
  /** The floor of the student's drop that lost the game, if one did. */
  lostAt: number | undefined;
}

export function eggsSolution(
  core: Engine,
  { exercise, answer }: Attempted<EggsExercise>,
): SolvedGame {
  const { floors, maxOnes: eggs } = exercise;
  // Stored progress can hold anything.
  const own = answer?.drops?.filter(
    (floor) => Number.isInteger(floor) && floor >= 1 && floor <= floors,
  );
  const { drops, kept } = core.solveEggs(exercise, own ?? []);
  const { standings } = core.dropEggs({ floors, eggs, drops });
  return { drops, kept, standings, lostAt: kept < drops.length ? own?.[kept] : undefined };
}
