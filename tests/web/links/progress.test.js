import fc from 'fast-check';
import { expect, test } from 'vitest';
import { deflateText } from '../../../web/links/deflate.js';
import { readProgress, writeProgress } from '../../../web/links/progress.js';
import {
  freshProgress,
  merged,
  nextTask,
  OUTCOMES,
  requestOf,
  withTask,
} from '../../../web/model/progress.js';
import { TYPES } from '../../api/exercises.js';
import { failureOf } from '../input/support.js';

const SEEDED = { seed: 1, numRuns: 200 };
const whole = fc.integer({ min: 0, max: 2 ** 32 - 1 });
const progresses = (draft) =>
  fc
    .array(
      fc.record({
        type: fc.constantFrom(...TYPES),
        level: fc.integer({ min: 1, max: 3 }),
        variant: whole,
        outcome: fc.constantFrom(...OUTCOMES),
        tries: whole,
        best: fc.nat(3),
        draft: fc.array(draft, { maxLength: 3 }),
      }),
      { minLength: 1, maxLength: 20, size: 'max' },
    )
    .chain((tasks) =>
      fc.record({
        seed: whole,
        drawn: fc.boolean(),
        changes: whole,
        at: fc.nat(tasks.length - 1),
        tasks: fc.constant(tasks),
      }),
    );
const setOf = ({ tasks }) => ({ types: tasks.map(({ type }) => type), level: 1, seed: undefined });
const marksOf = (progress) => ({
  ...progress,
  tasks: progress.tasks.map((task) => ({ ...task, draft: [] })),
});
const SET = { types: ['ones', 'eggs'], level: 1, seed: 7 };

test('progress comes back whole', () =>
  fc.assert(
    fc.property(progresses(fc.string({ unit: 'binary', maxLength: 5 })), (progress) => {
      expect(readProgress(writeProgress(progress), setOf(progress))).toEqual(progress);
    }),
    SEEDED,
  ));

test('long drafts give way, so that the marks fit what SCORM keeps', () =>
  fc.assert(
    fc.property(
      progresses(fc.string({ unit: 'binary', maxLength: 400, size: 'max' })),
      (progress) => {
        const text = writeProgress(progress);
        expect(text).toMatch(/^[\w.-]{1,4096}$/);
        expect(marksOf(readProgress(text, setOf(progress)))).toEqual(marksOf(progress));
      },
    ),
    { ...SEEDED, numRuns: 30 },
  ));

// Courses keep such texts from one release to the next.
test('stored progress of version 1 opens, and names the same variants', () => {
  const progress = readProgress(
    '1.LcIhDoAwEEXBu3yBemK3QGAFJ2kqm6YCEIX7Y8jMeM8j9t6fmPKGEThZ91WHSMw4CwkZbrirkFVbG8Kxn1ahUCkf',
    SET,
  );
  expect(progress).toEqual({
    seed: 7,
    drawn: false,
    changes: 9,
    at: 1,
    tasks: [
      {
        type: 'ones',
        level: 2,
        variant: 3,
        outcome: 'solved',
        tries: 4,
        best: 2,
        draft: ['0,10,11'],
      },
      { type: 'eggs', level: 1, variant: 0, outcome: 'open', tries: 0, best: 0, draft: ['5', '9'] },
    ],
  });
  expect(requestOf(progress, 0)).toEqual({ type: 'ones', level: 2, seed: 10 });
  expect(requestOf(freshProgress(['ones', 'ones'], 1, 2 ** 32 - 1), 1).seed).toBe(999_999);
});

const stored = (first, at = 0) =>
  `1.${deflateText(JSON.stringify([7, 0, 0, at, first, ['eggs', 1, 0, 0, 0, 0]]))}`;
const GOOD = stored(['ones', 1, 0, 0, 0, 0]);

test.each([
  ['', SET, 'is damaged'],
  [GOOD.slice(0, -4), SET, 'is damaged'],
  [`1.${deflateText('null')}`, SET, 'is damaged'],
  [stored(['ones', 4, 0, 0, 0, 0]), SET, 'is damaged'],
  [stored(['ones', 1, 0, 3, 0, 0]), SET, 'is damaged'],
  [stored(['ones', 1, 0, 0, 0, 0, {}]), SET, 'is damaged'],
  [stored(['ones', 1, 0, 0, 0, 0], 2), SET, 'is damaged'],
  [`2${GOOD.slice(1)}`, SET, 'later version'],
  [GOOD, { ...SET, seed: 8 }, 'other tasks'],
  [GOOD, { ...SET, level: 2 }, 'other tasks'],
  [GOOD, { ...SET, types: ['eggs', 'ones'] }, 'other tasks'],
])('what cannot be resumed says why: %#', (text, set, why) => {
  expect(failureOf(() => readProgress(text, set)).message).toContain(why);
});

test('of two copies the later stands, with the credit of both', () => {
  const start = freshProgress(SET.types, 1, 7);
  const older = withTask(start, 0, { best: 2 });
  const later = { ...withTask(start, 1, { best: 1, tries: 5 }), changes: 1 };
  for (const both of [merged(older, later), merged(later, older)])
    expect(both.tasks).toMatchObject([{ best: 2 }, { best: 1, tries: 5 }]);
});

test('Next leads to a task that lags, at the level that it lacks', () => {
  const solved = (bests, at) => ({
    at,
    tasks: bests.map((best) => ({
      best,
      level: best || 1,
      variant: 0,
      outcome: best ? 'solved' : 'open',
    })),
  });
  expect(nextTask(solved([0, 1, 1, 0], 1))).toEqual({ at: 3 });
  expect(nextTask(solved([0, 1, 1], 1))).toEqual({ at: 0 });
  expect(nextTask(solved([3, 3], 0))).toBeUndefined();
  expect(nextTask(solved([2, 1], 0))).toEqual({ at: 1, level: 2 });
});
