import type { Bindings } from '../bindings.js';
import { limit, options, reject, whole } from '../checks.js';
import { unwrap } from '../error.js';
import { unpack } from '../packed.js';
import { feedbackOn } from './feedback.js';
import { flatAnswer, flatExercise, kindOf, LEVELS, SEEDS, symbolsOf, typeIndex } from './flat.js';
import type { Answer, Exercise, ExerciseRequest, Mark, TableCell } from './types.js';

export interface OwnTable {
  symbols: string[];
  weights: ArrayLike<number>;
  maxOnes: number | undefined;
}

export interface PracticeCalls {
  /** `own` sets the task on that table, unless the type has no weights to take. */
  exercise(request: ExerciseRequest, own?: OwnTable): Exercise;
  mark(request: { exercise: Exercise; answer: Answer }): Mark;
  /** One right answer. */
  solve(exercise: Exercise): Answer;
}

function below(name: string, value: unknown, least: number, end: number): number {
  if (whole(name, value, least) < end) return Number(value);
  return reject(name, `from ${least} to ${end - 1}`, value);
}

/** Each cell with i < j that is no blank. */
function otherCells(blanks: TableCell[], n: number, maxOnes: number): TableCell[] {
  const cells: TableCell[] = [];
  for (let w = 1; w <= maxOnes; w++) {
    for (let i = 1; i < n; i++) {
      for (let j = i + 1; j <= n; j++) cells.push({ i, j, w });
    }
  }
  return cells.filter(({ i, j, w }) => !blanks.some((b) => b.i === i && b.j === j && b.w === w));
}

export function practiceCalls(core: Bindings): PracticeCalls {
  const solve = (exercise: Exercise): Answer => {
    const { words, length, numbers } = unwrap(core.solveExercise(flatExercise(exercise)));
    const list = Array.from(numbers);
    if (exercise.type === 'table') return { cells: list };
    if (exercise.type === 'eggs') return { drops: list };
    if (exercise.type === 'decode')
      return { message: list.map((i) => exercise.symbols?.[i] ?? '') };
    return length > 0 ? { codewords: null, length } : { codewords: unpack(words) };
  };

  const exercise = (request: ExerciseRequest, own?: OwnTable): Exercise => {
    const { type, level, seed } = options('A request', request, {
      type: true,
      level: true,
      seed: true,
    });
    const table = type === 'lengths' || type === 'eggs' ? undefined : own;
    const drawn = unwrap(
      core.generateExercise({
        type: typeIndex(type),
        level: below('level', level, 1, LEVELS + 1),
        seed: below('seed', seed, 0, SEEDS),
        weights: table?.weights ?? [],
        maxOnes: limit('maxOnes', table?.maxOnes),
      }),
    );
    const { maxOnes, floors, bits } = drawn;
    if (type === 'eggs') return { type, floors, maxOnes };
    const named = (items: ArrayLike<unknown>): string[] =>
      table?.symbols ?? Array.from(items, (_, i) => String.fromCharCode(97 + i));
    if (type === 'decode') {
      const codewords = unpack(drawn.code);
      return { type, symbols: named(codewords), codewords, bits };
    }
    const rules = { kind: kindOf(type), ...(maxOnes < Infinity && { maxOnes }) };
    if (type === 'lengths') {
      return { type, symbols: named(drawn.lengths), ...rules, lengths: Array.from(drawn.lengths) };
    }
    const weights = Array.from(drawn.weights);
    const task = { type, symbols: named(weights), weights, ...rules };
    if (type !== 'table') return task;
    const blanks = Array.from({ length: drawn.blanks.length / 3 }, (_, at) => {
      const [i = 0, j = 0, w = 0] = Array.from(drawn.blanks).slice(3 * at);
      return { i, j, w };
    });
    const others = otherCells(blanks, weights.length, maxOnes);
    const costs = others.length > 0 ? solve({ ...task, blanks: others }).cells : [];
    return {
      ...task,
      blanks,
      given: others.map((cell, at) => ({ ...cell, cost: costs?.[at] ?? 0 })),
    };
  };

  const mark: PracticeCalls['mark'] = (request) => {
    const { exercise } = options('A request', request, { exercise: true, answer: true });
    const flat = flatExercise(exercise);
    const symbols = symbolsOf(exercise, flat);
    const answer = flatAnswer(exercise.type, request.answer, symbols);
    const found = unwrap(core.markExercise({ ...flat, ...answer }));
    return {
      right: found.finding === 0,
      feedback: feedbackOn({ ...found, exercise, symbols, answer }),
    };
  };

  return { exercise, mark, solve };
}
