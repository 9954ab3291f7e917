// The set of tasks that a lecturer chooses.

import { EXERCISE_TYPES, SEEDS } from '../../wasm/practice/flat.js';
import type { ExerciseType } from '../../wasm/types.js';
import { invalid, show } from '../model/failure.js';
import type { State } from './state.js';

const MAX_TASKS = 20;

export interface TaskSet {
  types: ExerciseType[];
  level: number;
  /** Without one, each student draws their own. */
  seed: number | undefined;
}

/** Throws `InputError`. */
export function taskSetOf({ tasks, level, seed }: State): TaskSet {
  const types = tasks.split(',').map((type) => type.trim()) as ExerciseType[];
  const odd = types.find((type) => !EXERCISE_TYPES.includes(type));
  if (odd !== undefined) {
    throw invalid(`“tasks” has ${show(odd)}, and takes only: ${EXERCISE_TYPES.join(', ')}.`);
  }
  if (types.length > MAX_TASKS) throw invalid(`“tasks” takes up to ${MAX_TASKS} tasks.`);
  if (!/^\d*$/.test(seed) || Number(seed) >= SEEDS) {
    throw invalid(`“seed” has ${show(seed)}, and takes a whole number below ${SEEDS}.`);
  }
  return { types, level: Number(level), seed: seed === '' ? undefined : Number(seed) };
}
