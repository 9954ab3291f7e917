// What a task's fields hold, and the answer that this stands for.

import type { CodeExercise, TableExercise, TypedExercise } from '../../../wasm/practice/records.js';
import type { Answer } from '../../../wasm/types.js';
import { cellName, listEquations } from '../../model/exercises.js';
import { show } from '../../model/failure.js';
import { wholeNumber } from '../../state/request.js';
import { codewordsOf } from '../shared/builder/value.js';

/**
 * A draft has one string for each field. In a task on codes, the first is the tree editor's value.
 * In `lengths`, a second is present if the student says that no code exists, and holds their L.
 * In the other types the fields are the blank cells, the message, or the drops.
 */
export interface WorkProps<Exercise = TypedExercise> {
  exercise: Exercise;
  draft: string[];
  onDraft(draft: string[]): void;
}

/** The maximum length keeps a draft within what a course can store. */
export const FIELD = { type: 'text', maxLength: 400 } as const;

/** The number in each blank, or NaN where it holds none. */
export function cellsOf({ blanks }: TableExercise, draft: string[]): number[] {
  return blanks.map((_, at) => Number(draft[at]?.trim().replace(/,(?=\d{3}\b)/g, '') || NaN));
}

/** The answer in a draft, or else a sentence that says what is still missing. */
export function answerOf(exercise: TypedExercise, draft: string[]): Answer | string {
  const [first = '', length] = draft;
  if (exercise.type === 'eggs') {
    return draft.length > 0 ? { drops: draft.map(Number) } : 'Drop an egg first.';
  }
  if (exercise.type === 'decode') return { message: first };
  if (exercise.type === 'table') {
    const cells = cellsOf(exercise, draft);
    const odd = exercise.blanks[cells.findIndex((cell) => !Number.isFinite(cell))];
    return odd ? `Type a number for ${cellName(odd)}.` : { cells };
  }
  if (length !== undefined) {
    const whole = wholeNumber(length);
    return whole >= 1 ? { codewords: null, length: whole } : 'Type a whole number from 1 up for L.';
  }
  const codewords = codewordsOf(first, exercise.symbols.length);
  const missing = exercise.symbols[codewords.indexOf('')];
  if (missing === undefined) return { codewords };
  return `Join ${show(missing)} to the tree, or type its codeword.`;
}

/** Every digit of each weight, for which a drawing may have no room. */
export function listWeights({ symbols, weights }: CodeExercise | TableExercise): string {
  return `Weights: ${listEquations(symbols, weights)}`;
}
