// The steps as they are worded and drawn. tests/core checks the core's trace.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { unpack } from '../../../wasm/packed.js';
import { drawSketch, leavesOf } from '../../../web/drawing/stepTrees.js';
import { prefixScript } from '../../../web/views/code/steps/prefixScript.js';
import { tableScript } from '../../../web/views/code/steps/tableScript.js';
import { Tables } from '../../../web/views/code/steps/tables.js';
import { seeded } from '../../weights.js';

const engine = await loadEngine();
const LIMITS = [
  {},
  { maxOnes: 1 },
  { maxOnes: 2 },
  { maxLength: 3 },
  { maxOnes: 2, maxLength: 4 },
  { outcomeCosts: { zero: 1, one: 2, budget: 6 } },
  { outcomeCosts: { zero: 2, one: 1, budget: 6 } },
  { maxOnes: 2, outcomeCosts: { zero: 2, one: 1, budget: 8 } },
];
const random = seeded(3);
const WEIGHTS = [
  [1, 0],
  [2, 2, 2, 2, 2, 2, 2, 2],
  [0, 0, 0, 0, 1],
  ...Array.from({ length: 18 }, (_, round) =>
    Array.from({ length: 3 + (round % 6) }, () => 1 + Math.floor(random() ** 2 * 20)),
  ),
];

function stepsOf(weights, rules) {
  const story = engine.story({ weights, ...rules });
  const leaves = leavesOf([...'abcdefgh'].slice(0, weights.length), weights);
  if (rules.kind === 'prefix') return { steps: prefixScript(story, leaves, rules) };
  const tables = new Tables(story, leaves);
  return { tables, steps: tableScript(tables) };
}

/** Each symbol's path in a drawn tree. */
function pathsIn(node, path = '') {
  if (node.symbol) return { [node.symbol]: path };
  return { ...pathsIn(node.zero, `${path}0`), ...pathsIn(node.one, `${path}1`) };
}

test.each(['prefix', 'alphabetic'])('%s: each step says and draws something new', (kind) => {
  for (const weights of WEIGHTS) {
    for (const limits of LIMITS) {
      const { steps } = stepsOf(weights, { kind, ...limits });
      const pictures = steps.map(({ sketch, cell }) => ({
        ...drawSketch(sketch, 900, true),
        layer: cell?.layer,
      }));
      for (const [at, { sentence }] of steps.entries()) {
        expect(sentence).toMatch(/^[A-Z].*\.$/);
        expect(sentence).not.toMatch(/undefined|NaN|Infinity|“”| \.|\b0 (nodes|symbols)/);
        expect(pictures[at].strokes.length).toBeGreaterThan(0);
        expect(pictures[at]).not.toEqual(pictures[at - 1]);
      }
      const { codewords, cost } = engine.buildCode({ weights, kind, ...limits });
      const paths = pathsIn(steps.at(-1).sketch.roots[0]);
      expect(weights.map((_, i) => paths['abcdefgh'[i]])).toEqual(unpack(codewords));
      expect(steps.at(-1).sentence).toMatch(new RegExp(`(= |total cost is )${cost}[.,]`));
    }
  }
});

test('prefix: each sum in a sentence adds up, and no sentence says “1 one”', () => {
  let sums = 0;
  for (const weights of WEIGHTS) {
    for (const limits of LIMITS) {
      for (const { sentence } of stepsOf(weights, { kind: 'prefix', ...limits }).steps) {
        expect(sentence).not.toMatch(/\b1 ones?\b/);
        const [, terms, total] = /(\d[\d\s×+…]*) = (\d+)/.exec(sentence) ?? [];
        if (!terms || terms.includes('…')) continue;
        const products = terms.split('+').map((term) => term.split('×').reduce((a, b) => a * b, 1));
        expect(products.reduce((a, b) => a + b)).toBe(Number(total));
        sums++;
      }
    }
  }
  expect(sums).toBeGreaterThan(500);
});

test('a box with no height to spare gets an upright picture, however many the leaves', () => {
  const weights = Array.from({ length: 40 }, (_, i) => 1000 + i);
  const roots = leavesOf(weights.map(String), weights);
  expect(drawSketch({ roots }, 900, true).height).toBeLessThan(100);
  expect(drawSketch({ roots }, 900, false).height).toBeGreaterThan(1000);
});

/** Tries every tree. */
function least(weights, ones, split) {
  if (weights.length === 1) return 0;
  if (ones === 0) return Infinity;
  const total = (k) =>
    weights.reduce((a, b) => a + b) +
    least(weights.slice(0, k), ones) +
    least(weights.slice(k), ones - 1);
  return split ? total(split) : Math.min(...weights.slice(1).map((_, k) => total(k + 1)));
}

test('each split’s total is the oracle’s, and each winner is drawn at its cost', () => {
  for (const weights of WEIGHTS) {
    const { tables, steps } = stepsOf(weights, { kind: 'alphabetic', maxOnes: 3 });
    for (const { cell, sketch } of steps.filter((step) => step.cell && !step.goingBack)) {
      const range = weights.slice(cell.i, cell.j + 1);
      const { maxOnes } = tables.layer(cell.layer);
      for (const { k, total } of tables.window(cell)) {
        expect(total).toBe(least(range, maxOnes, k - cell.i));
      }
      const paths = Object.values(pathsIn(sketch.roots[0]));
      const cost = paths.reduce((sum, path, at) => sum + path.length * range[at], 0);
      expect(cost).toBe(least(range, maxOnes));
    }
  }
});

test('the tables as plain rows hold what is filled so far', () => {
  const { tables } = stepsOf([3, 1, 1, 3], { kind: 'alphabetic', maxOnes: 2 });
  const [filling, read] = tables.grids(0, 9);
  expect(filling).toEqual({
    caption: 'C(i, j, 2)',
    rows: [
      ['i \\ j', '1', '2', '3', '4'],
      ['1 a', '0', '4', '7', ''],
      ['2 b', '', '0', '2', ''],
      ['3 c', '', '', '0', ''],
      ['4 d', '', '', '', '0'],
    ],
  });
  expect(read.rows[1]).toEqual(['1 a', '0', '4', '9', '17']);
});
