// The steps of a shown answer must do what their sentences say.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { solution } from '../../../web/tasks/practice.js';

const engine = await loadEngine();
const onesIn = (word) => word.replaceAll('0', '').length;
const wordsOf = (length) =>
  Array.from({ length: 2 ** length }, (_, i) => i.toString(2).padStart(length, '0'));

test('given lengths take the free nodes with the most ones, until none is left', () => {
  const faults = [];
  let infeasible = 0;
  for (let seed = 0; seed < 150; seed++) {
    const task = engine.exercise({ type: 'lengths', level: 1 + (seed % 3), seed });
    const { placed, length: short } = solution(engine, task);
    const taken = placed.filter(Boolean);
    const freeOn = (length) =>
      wordsOf(length).filter(
        (node) => onesIn(node) <= task.maxOnes && !taken.some((word) => node.startsWith(word)),
      );
    // The longest are said to take any.
    for (const word of taken.filter(({ length }) => length < Math.max(...task.lengths))) {
      if (freeOn(word.length).some((node) => onesIn(node) > onesIn(word)))
        faults.push(`${seed}: ${word}`);
    }
    if (!short) continue;
    infeasible++;
    if (freeOn(short).length > 0) faults.push(`${seed}: room left`);
  }
  expect(faults).toEqual([]);
  expect(infeasible).toBeGreaterThan(20);
});

test('each drop is from the highest floor that the drops left allow', () => {
  const reach = (drops, eggs) =>
    drops > 0 && eggs > 0 ? 1 + reach(drops - 1, eggs - 1) + reach(drops - 1, eggs) : 0;
  for (let seed = 0; seed < 90; seed++) {
    const task = engine.exercise({ type: 'eggs', level: 1 + (seed % 3), seed });
    const { drops, standings } = solution(engine, task);
    const highest = standings
      .slice(0, -1)
      .map(({ low, high, eggs }, at) =>
        Math.min(low + reach(drops.length - at - 1, eggs - 1), high),
      );
    expect([...drops]).toEqual(highest);
  }
});
