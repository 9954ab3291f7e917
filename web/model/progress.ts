// A student's progress through an assignment, as a plain value.

import { SEEDS } from '../../wasm/practice/catalog.js';
import type { ExerciseRequest, ExerciseType } from '../../wasm/types.js';

export const OUTCOMES = ['open', 'solved', 'shown'] as const;

export interface Task {
  type: ExerciseType;
  level: number;
  /** How far the present variant's seed is from the first one's. */
  variant: number;
  /** The outcome, the attempts and the draft belong to the present variant. */
  outcome: (typeof OUTCOMES)[number];
  tries: number;
  /** The contents of the answer's fields, mistakes included. */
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
  /** The position of the task that is shown. */
  at: number;
  tasks: Task[];
}

/** Two tasks of one type have seeds this far apart, so that their variants never meet. */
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

export function withVariant(
  progress: Progress,
  at: number,
  level: number,
  variant: number,
): Progress {
  return withTask(progress, at, { level, variant, outcome: 'open', tries: 0, draft: [] });
}

/**
 * The next of the tasks that lag most, or undefined if the present one is among them. If that task
 * needs a new variant, `level` is the level that it lacks.
 */
export function nextTask({
  tasks,
  at: from,
}: Progress): { at: number; level?: number } | undefined {
  const least = Math.min(...tasks.map(({ best }) => best));
  const lagging = [...tasks.keys()].filter((at) => tasks[at]?.best === least);
  if (lagging.includes(from)) return undefined;
  const at = lagging.find((each) => each > from) ?? lagging[0] ?? 0;
  const { outcome, level } = tasks[at] as Task;
  return outcome === 'open' ? { at } : { at, level: Math.max(level, least + 1) };
}

/** Returns the later of two copies, or the second if they tie, with the credit of both. */
export function merged(first: Progress, second: Progress): Progress {
  const [older, later] = first.changes > second.changes ? [second, first] : [first, second];
  const tasks = later.tasks.map((task, at) => ({
    ...task,
    best: Math.max(task.best, older.tasks[at]?.best ?? 0),
  }));
  return { ...later, tasks };
}
