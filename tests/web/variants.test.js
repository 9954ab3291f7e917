import { expect, test } from 'vitest';
import { loadEngine } from '../../wasm/engine.js';
import { newVariant } from '../../web/tasks/variants.js';

const engine = await loadEngine();

/** The tasks that a student meets who starts at this seed and keeps asking for a new variant. */
function tasksFrom(type, first, count) {
  const tasks = [];
  for (let variant = 0; tasks.length < count; ) {
    const request = { type, level: 1, seed: (first + variant) % 2 ** 32 };
    tasks.push(JSON.stringify(engine.exercise(request)));
    variant = newVariant(engine, { request, variant });
  }
  return tasks;
}

test('seeds 1 to 3 give one building, and a new variant skips the repeats', () => {
  const request = (seed) => ({ type: 'eggs', level: 1, seed });
  expect(engine.exercise(request(3))).toEqual(engine.exercise(request(1)));
  expect(newVariant(engine, { request: request(1), variant: 0 })).toBe(3);
});

test.each(['eggs', 'lengths', 'decode'])('new variants of %s do not repeat a task', (type) => {
  for (const first of [0, 1, 77, 4711, 2 ** 32 - 2]) {
    const tasks = tasksFrom(type, first, 40);
    expect(new Set(tasks.slice(0, 5)).size).toBe(5);
    expect(tasks.filter((task, at) => task === tasks[at - 1])).toEqual([]);
  }
});

test('a seed whose task is new is not skipped', () => {
  const request = { type: 'huffman', level: 3, seed: 50 };
  expect(newVariant(engine, { request, variant: 7 })).toBe(8);
});
