// A student's way through a set of tasks, as a plain value.

import { SEEDS } from '../../wasm/practice/flat.js';
import type { ExerciseRequest, ExerciseType } from '../../wasm/types.js';

export const OUTCOMES = ['open', 'solved', 'shown'] as const;

export interface Task {
  type: ExerciseType;
  level: number;
  /** How many were put aside before the present one. */
  variant: number;
  /** These three speak of the present variant. */
  outcome: (typeof OUTCOMES)[number];
  tries: number;
  /** What is in its fields, mistakes included. */
  draft: string[];
  /** The highest level at which a variant was solved, or 0. */
  best: number;
}

export interface Progress {
  seed: number;
  /** The seed was drawn for this student, and not given by the link. */
  drawn: boolean;
  /** Counts the changes, to tell which of two copies is the later. */
  changes: number;
  /** The task on the stage. */
  at: number;
  tasks: Task[];
}

/** Far enough that two tasks of one type never meet in a variant. */
const SEEDS_APART = 1_000_000;

export function drawSeed(): number {
  return Math.floor(Math.random() * SEEDS_APART);
}

export function freshProgress(types: ExerciseType[], level: number, seed?: number): Progress {
  const task = { level, variant: 0, outcome: 'open' as const, tries: 0, draft: [], best: 0 };
  const tasks = types.map((type) => ({ type, ...task }));
  return { seed: seed ?? drawSeed(), drawn: seed === undefined, changes: 0, at: 0, tasks };
}

/** Stored progress and printed sheets rely on this rule. */
export function requestOf({ seed, tasks }: Progress, at: number): ExerciseRequest {
  const { type, level, variant } = tasks[at] as Task;
  const earlier = tasks.slice(0, at).filter((task) => task.type === type).length;
  return { type, level, seed: (seed + earlier * SEEDS_APART + variant) % SEEDS };
}

export function solvedIn({ tasks }: Progress): number {
  return tasks.filter(({ best }) => best > 0).length;
}

export function withTask(progress: Progress, at: number, change: Partial<Task>): Progress {
  const tasks = progress.tasks.map((task, i) => (i === at ? { ...task, ...change } : task));
  return { ...progress, tasks };
}

export function nextVariant({ variant }: Task, level: number): Partial<Task> {
  return { level, variant: variant + 1, outcome: 'open', tries: 0, draft: [] };
}

/** On to the next of the tasks that lag most, at the level that it lacks. Undefined if none lags. */
export function withNextTask(progress: Progress): Progress | undefined {
  const { tasks, at: from } = progress;
  const least = Math.min(...tasks.map(({ best }) => best));
  const lagging = [...tasks.keys()].filter((at) => tasks[at]?.best === least);
  if (lagging.includes(from)) return undefined;
  const at = lagging.find((each) => each > from) ?? lagging[0] ?? 0;
  const task = tasks[at] as Task;
  const fresh = task.outcome === 'open' ? {} : nextVariant(task, Math.max(task.level, least + 1));
  return { ...withTask(progress, at, fresh), at };
}

/** The later of two copies for one set, or else the second, with the credit of both. */
export function merged(first: Progress, second: Progress): Progress {
  const [older, later] = first.changes > second.changes ? [second, first] : [first, second];
  const tasks = later.tasks.map((task, at) => ({
    ...task,
    best: Math.max(task.best, older.tasks[at]?.best ?? 0),
  }));
  return { ...later, tasks };
}
