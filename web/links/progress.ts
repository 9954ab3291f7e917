// Progress as the text that an address, a course or the device keeps. docs/formats.md has the format.

import { LEVELS, SEEDS } from '../../wasm/practice/catalog.js';
import { invalid } from '../model/failure.js';
import { OUTCOMES, type Progress, type Task } from '../model/progress.js';
import type { TaskSet } from '../state/taskSet.js';
import { deflateText, inflateText } from './deflate.js';

const VERSION = '1';
/** SCORM 1.2 stores this many characters. */
const MAX_LENGTH = 4096;
const DAMAGED = 'is damaged';

function encode(
  { seed, drawn, changes, at, tasks }: Progress,
  kept: (at: number) => boolean,
): string {
  const rows = tasks.map(({ type, level, variant, outcome, tries, best, draft }, i) => [
    type,
    level,
    variant,
    OUTCOMES.indexOf(outcome),
    tries,
    best,
    ...(kept(i) ? draft : []),
  ]);
  return `${VERSION}.${deflateText(JSON.stringify([seed, Number(drawn), changes, at, ...rows]))}`;
}

/** If the drafts would make the text too long, only the present task's is kept, or else none. */
export function writeProgress(progress: Progress): string {
  for (const kept of [() => true, (at: number) => at === progress.at]) {
    const text = encode(progress, kept);
    if (text.length <= MAX_LENGTH) return text;
  }
  return encode(progress, () => false);
}

function within(value: unknown, least: number, end: number): number {
  if (Number.isInteger(value) && Number(value) >= least && Number(value) < end)
    return Number(value);
  throw invalid(DAMAGED);
}

function taskOf([type, level, variant, outcome, tries, best, ...draft]: unknown[]): Task {
  if (draft.some((field) => typeof field !== 'string')) throw invalid(DAMAGED);
  return {
    type: type as Task['type'],
    level: within(level, 1, LEVELS + 1),
    variant: within(variant, 0, SEEDS),
    outcome: OUTCOMES[within(outcome, 0, OUTCOMES.length)] ?? 'open',
    tries: within(tries, 0, SEEDS),
    best: within(best, 0, LEVELS + 1),
    draft: draft as string[],
  };
}

function decode(text: string): Progress {
  try {
    const [seed, drawn, changes, at, ...rows] = JSON.parse(inflateText(text));
    return {
      seed: within(seed, 0, SEEDS),
      drawn: within(drawn, 0, 2) === 1,
      changes: within(changes, 0, SEEDS),
      at: within(at, 0, rows.length),
      tasks: rows.map(taskOf),
    };
  } catch {
    throw invalid(DAMAGED);
  }
}

/** Throws `InputError`, whose message says what the progress is or does, such as "is damaged". */
export function readProgress(text: string, { types, level, seed }: TaskSet): Progress {
  const [, version, body = ''] = /^(\d+)\.(.*)$/.exec(text) ?? [];
  if (Number(version) > Number(VERSION)) throw invalid('is from a later version of Few Ones');
  if (version !== VERSION || text.length > MAX_LENGTH) throw invalid(DAMAGED);
  const progress = decode(body);
  const fits =
    progress.seed === (seed ?? progress.seed) &&
    progress.tasks.length === types.length &&
    progress.tasks.every((task, at) => task.type === types[at] && task.level >= level);
  if (fits) return progress;
  throw invalid('belongs to other tasks');
}
