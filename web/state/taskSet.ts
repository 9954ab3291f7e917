// The set of tasks that a lecturer chooses.

import { EXERCISE_TYPES, SEEDS } from '../../wasm/practice/catalog.js';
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

/** The lecturer's table, if a task of this type is to be set on it. */
export function ownFor(state: State, type: ExerciseType): State['own'] {
  // The tree to decode with is the table's best code, which another task may ask for.
  const asked = /huffman|ones|alphabetic/.test(state.tasks);
  return type === 'lengths' || type === 'eggs' || (type === 'decode' && asked)
    ? undefined
    : state.own;
}
