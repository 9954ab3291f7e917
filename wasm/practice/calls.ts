import { limit, options, reject, whole } from '../checks.js';
import { unwrap } from '../error.js';
import { type PackedWords, pack, unpack } from '../packed.js';
import type {
  CoreCodeTask,
  CoreDecodeTask,
  CoreEggsTask,
  CoreSuggestion,
  DrawnTask,
  PracticeBindings,
} from './bindings.js';
import { LEVELS, SEEDS } from './catalog.js';
import {
  ANSWER_FIELDS,
  checkedExercise,
  checkedMessage,
  checkedType,
  checkedWords,
  finiteNumbers,
  limitField,
  ordinal,
} from './checks.js';
import type { Assessment, SuggestedMove } from './findings.js';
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
} from './records.js';
import type { Answer, ExerciseRequest, ExerciseType, MarkRequest } from './types.js';

export interface OwnTable {
  symbols: string[];
  weights: ArrayLike<number>;
  maxOnes: number | undefined;
}

export interface PracticeCalls {
  /** With `own`, the task is set on that table, unless its type has no weights. */
  exercise(request: ExerciseRequest, own?: OwnTable): TypedExercise;
  assess(request: MarkRequest): Assessment;
  /** The attempt has a codeword for each symbol, or is empty. */
  solveCode(exercise: CodeExercise, attempt: string[]): CodeSolution;
  solveTable(exercise: TableExercise): CellWorking[];
  solveDecode(exercise: DecodeExercise): string[];
  solveEggs(exercise: EggsExercise, attempt: number[]): EggsSolution;
}

function below(name: string, value: unknown, least: number, end: number): number {
  if (whole(name, value, least) < end) return Number(value);
  return reject(name, `from ${least} to ${end - 1}`, value);
}

/** The core sorts these itself. */
const unsorted = (words: string[]): PackedWords => ({ ...pack(words), order: new Uint32Array() });

const codeTask = ({ weights, kind, maxOnes = Infinity }: CodeExercise): CoreCodeTask => ({
  weights,
  kind,
  maxOnes,
});
const decodeTask = ({ codewords, bits }: DecodeExercise): CoreDecodeTask => ({
  code: unsorted(codewords),
  bits,
});
const eggsTask = ({ floors, maxOnes }: EggsExercise): CoreEggsTask => ({ floors, eggs: maxOnes });

export function suggestedMove(suggestion: CoreSuggestion | null): SuggestedMove | undefined {
  return suggestion ? { move: suggestion.move, codewords: unpack(suggestion.words) } : undefined;
}

function recordOf(asked: ExerciseType, task: DrawnTask, names?: string[]): TypedExercise {
  const named = (items: ArrayLike<unknown>): string[] =>
    names ?? Array.from(items, (_, i) => String.fromCharCode(97 + i));
  switch (task.is) {
    case 'code': {
      const type = asked as CodeExercise['type'];
      const weights = Array.from(task.weights);
      return {
        type,
        symbols: named(weights),
        weights,
        kind: task.kind,
        ...limitField(task.maxOnes),
      };
    }
    case 'lengths': {
      const lengths = Array.from(task.lengths);
      return {
        type: task.is,
        symbols: named(lengths),
        kind: 'prefix',
        ...limitField(task.maxOnes),
        lengths,
      };
    }
    case 'table': {
      const { is: type, maxOnes, blanks, given } = task;
      const weights = Array.from(task.weights);
      return { type, symbols: named(weights), weights, kind: 'alphabetic', maxOnes, blanks, given };
    }
    case 'decode': {
      const codewords = unpack(task.code);
      return { type: task.is, symbols: named(codewords), codewords, bits: task.bits };
    }
    case 'eggs':
      return { type: task.is, floors: task.floors, maxOnes: task.eggs };
  }
}

function assessCode(
  core: PracticeBindings,
  exercise: CodeExercise | LengthsExercise,
  answer: Answer,
): Assessment {
  const saysNoCode = exercise.type === 'lengths' && answer.codewords === null;
  const shortfall = saysNoCode ? ordinal('length', answer.length) : null;
  const codewords = saysNoCode ? [] : checkedWords(answer.codewords, exercise.symbols);
  const words = unsorted(codewords);
  const { right, finding, suggestion } = unwrap(
    exercise.type === 'lengths'
      ? core.assessLengths({ maxOnes: Infinity, ...exercise, words, shortfall })
      : core.assessCode({ ...codeTask(exercise), words }),
  );
  return { of: 'code', right, finding, exercise, codewords, suggestion: suggestedMove(suggestion) };
}

function assess(core: PracticeBindings, request: MarkRequest): Assessment {
  options('A request', request, { exercise: true, answer: true });
  const exercise = checkedExercise(request.exercise);
  const answer = options('An answer', request.answer, ANSWER_FIELDS);
  switch (exercise.type) {
    case 'huffman':
    case 'ones':
    case 'alphabetic':
    case 'lengths':
      return assessCode(core, exercise, answer);
    case 'table': {
      const cells = finiteNumbers('cells', 'Cell', answer.cells);
      const { right, finding } = unwrap(core.assessTable({ ...exercise, cells }));
      return { of: 'table', right, finding, exercise };
    }
    case 'decode': {
      const message = checkedMessage(answer.message, exercise.symbols);
      const { right, finding } = unwrap(core.assessDecode({ ...decodeTask(exercise), message }));
      return { of: 'decode', right, finding, exercise, message };
    }
    case 'eggs': {
      const drops = finiteNumbers('drops', 'Drop', answer.drops);
      const { right, finding } = unwrap(core.assessEggs({ ...eggsTask(exercise), drops }));
      return { of: 'eggs', right, finding };
    }
  }
}

export function practiceCalls(core: PracticeBindings): PracticeCalls {
  return {
    exercise(request, own) {
      options('A request', request, { type: true, level: true, seed: true });
      const type = checkedType(request.type);
      const table = type === 'lengths' || type === 'eggs' ? undefined : own;
      const drawn = core.generateExercise({
        type,
        level: below('level', request.level, 1, LEVELS + 1),
        seed: below('seed', request.seed, 0, SEEDS),
        weights: table?.weights ?? [],
        maxOnes: limit('maxOnes', table?.maxOnes),
      });
      return recordOf(type, unwrap(drawn), table?.symbols);
    },
    assess: (request) => assess(core, request),
    solveCode(exercise, attempt) {
      const solved = core.solveCode({ ...codeTask(exercise), words: unsorted(attempt) });
      const { words, cost, differing } = unwrap(solved);
      return { codewords: unpack(words), cost, differing: Array.from(differing) };
    },
    solveTable: (exercise) => unwrap(core.solveTable(exercise)),
    solveDecode: (exercise) =>
      Array.from(unwrap(core.solveDecode(decodeTask(exercise))), (i) => exercise.symbols[i] ?? ''),
    solveEggs(exercise, attempt) {
      const { drops, kept } = unwrap(core.solveEggs({ ...eggsTask(exercise), drops: attempt }));
      return { drops: Array.from(drops), kept };
    },
  };
}
