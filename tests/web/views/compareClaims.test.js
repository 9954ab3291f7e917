// Every sentence and every mark of the Compare tab must be true.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { pack, unpack } from '../../../wasm/packed.js';
import { compare } from '../../../web/tasks/compare.js';
import { besideShortcut, besideUnlimited } from '../../../web/views/code/comparisons.js';
import { seeded } from '../../weights.js';
import { allows, claimChecker, costOf, descending, sum } from './oracles.js';

const engine = await loadEngine();
const TEMPERATURES = [2, 3, 4, 6, 7, 9, 10, 11, 11, 10, 9, 7, 5, 3, 2, 1];
const LIMITS = [
  {},
  { maxOnes: 1 },
  { maxOnes: 2 },
  { maxOnes: 3 },
  { maxOnes: 2, maxLength: 8 },
  { outcomeCosts: { zero: 1, one: 3, budget: 12 } },
];
const random = seeded(20);
const WEIGHTS = Array.from({ length: 120 }, (_, round) =>
  Array.from(
    { length: 2 + (round % 23) },
    (_, i) => (i ? 0 : 1) + Math.floor(random() * [4, 12, 99][round % 3]),
  ),
);

function compared(weights, rules, method) {
  const own = engine.buildCode({ weights, ...rules });
  const comparison = compare(engine, { weights, ...rules, method }, own.codewords);
  const symbols = pack(weights.map((_, i) => `s${i}`));
  const verdict =
    method === 'paper'
      ? besideShortcut(own, comparison, { symbols }, rules)
      : besideUnlimited(own, comparison, rules);
  const [ours, theirs] = [own, comparison.other].map(({ codewords }) => unpack(codewords));
  return {
    name: JSON.stringify({ weights, ...rules }),
    text: `${verdict.outcome} ${verdict.reason}`.trim(),
    marked: [...new Set(comparison.marked)].sort((a, b) => a - b),
    extra: costOf(theirs, weights) - costOf(ours, weights),
    weights,
    rules,
    ours,
    theirs,
  };
}

const forbiddenIn = (words, rules) => [...words.keys()].filter((i) => !allows(rules, words[i]));

test('beside the code with no limit', () => {
  const { check, unused } = claimChecker([
    [
      /^(Huffman’s|The Hu–Tucker) code has (\d+) forbidden codewords?\.$/,
      ({ theirs, rules }, name, number) => {
        expect(name === 'Huffman’s').toBe(rules.kind === 'prefix');
        expect(forbiddenIn(theirs, rules)).toHaveLength(Number(number));
      },
    ],
    [/^This code has none, at no extra cost\.$/, ({ extra }) => expect(extra).toBe(0)],
    [
      /^This code has none, and costs ([\d.]+)% more\.$/,
      ({ extra, theirs, weights }, percent) =>
        expect(percent / 100 / (-extra / costOf(theirs, weights))).toBeCloseTo(1, 1),
    ],
    [
      / code is already within the limit, so the limit costs nothing\.$/,
      ({ extra, marked }) => expect([extra, marked]).toEqual([0, []]),
    ],
    [/^With no limit, this code is .* code\.$/, ({ ours, theirs }) => expect(ours).toEqual(theirs)],
    [/^(Set a limit on ones|The Hu–Tucker algorithm finds)/],
  ]);
  for (const weights of WEIGHTS) {
    for (const rules of LIMITS.flatMap((limits) =>
      ['prefix', 'alphabetic'].map((kind) => ({ kind, ...limits })),
    )) {
      const context = compared(weights, rules, 'exact');
      check(context.text, context);
      expect(forbiddenIn(context.ours, rules)).toEqual([]);
      expect(context.marked).toEqual(forbiddenIn(context.theirs, rules));
    }
  }
  expect([...unused]).toEqual([]);
});

/** The marked symbols are longer in the shortcut, and no such symbol is left out but for a trade. */
function expectLosers({ marked, weights, ours, theirs }) {
  const longer = [...weights.keys()].filter((i) => theirs[i].length > ours[i].length);
  expect(longer).toEqual(expect.arrayContaining(marked));
  for (const weight of new Set(weights)) {
    const within = (list) => list.filter((i) => weights[i] === weight);
    const [before, after] = [ours, theirs].map((words) =>
      descending(within([...weights.keys()]).map((i) => words[i].length)),
    );
    const lost = weight && sum(after.map((length, at) => Math.max(0, length - before[at])));
    const covered = sum(within(marked).map((i) => theirs[i].length - ours[i].length));
    expect(covered).toBeGreaterThanOrEqual(lost);
    expect(within(marked).length).toBeLessThanOrEqual(lost);
  }
}

test('beside the paper’s shortcut', () => {
  const { check, unused } = claimChecker([
    [
      /^The paper’s shortcut finds an optimal code here, but it does not always\.$/,
      ({ extra, marked }) => expect([extra, marked]).toEqual([0, []]),
    ],
    [
      /^The paper’s shortcut is not optimal here: its total cost is higher by ([1-9]\d*)\.$/,
      (context, more) => {
        expect(context.extra).toBe(Number(more));
        expectLosers(context);
      },
    ],
    [
      /^It sorts the symbols by weight, and then uses the paper’s algorithm/,
      ({ weights, theirs, rules }) => {
        const sorted = weights.toSorted((a, b) => a - b);
        expect(costOf(theirs, weights)).toBe(
          engine.buildCode({ ...rules, weights: sorted, kind: 'alphabetic' }).cost,
        );
      },
    ],
    [/^That algorithm is correct, but sorting first can lose\.$/],
    [
      /^That algorithm is correct, but sorting forbids a heavier symbol before a lighter one\.$/,
      ({ weights, theirs }) => {
        const leaves = [...weights.keys()].sort((a, b) => (theirs[a] < theirs[b] ? -1 : 1));
        expect(leaves.map((i) => weights[i])).toEqual(weights.toSorted((a, b) => a - b));
      },
    ],
    [
      /^The better code puts “s(\d+)” \((\d+)\) before the lighter “s(\d+)” \((\d+)\)\.$/,
      ({ weights, ours }, heavy, first, light, second) => {
        expect([ours[heavy], ours[light]]).toEqual([first, second]);
        expect([first < second, weights[heavy] > weights[light]]).toEqual([true, true]);
      },
    ],
  ]);
  let losses = 0;
  for (const weights of WEIGHTS) {
    for (const limits of LIMITS) {
      const context = compared(weights, { kind: 'prefix', ...limits }, 'paper');
      check(context.text, context);
      if (context.extra > 0) losses++;
    }
  }
  expect([...unused]).toEqual([]);
  expect(losses).toBeGreaterThan(30);
});

test('with the temperatures the shortcut has 011 before 1000 too, but for a lighter symbol', () => {
  const { text, theirs, marked } = compared(TEMPERATURES, { kind: 'prefix', maxOnes: 2 }, 'paper');
  expect(theirs).toEqual(expect.arrayContaining(['011', '1000']));
  expect(TEMPERATURES[theirs.indexOf('011')]).toBe(9);
  expect(text).toContain('puts “s8” (011) before the lighter “s4” (1000)');
  expect(marked.map((i) => TEMPERATURES[i])).toEqual([3, 10, 3]);
});

test('a search that ran out of time does not call the shortcut optimal', () => {
  const request = { weights: TEMPERATURES, kind: 'prefix', maxOnes: 2 };
  const own = engine.buildCode({ ...request, timeLimitMs: 0 });
  const comparison = compare(engine, { ...request, method: 'paper' }, own.codewords);
  expect(own.cost).toBeGreaterThanOrEqual(comparison.other.cost);
  expect(besideShortcut(own, comparison, {}, request).outcome).toMatch(/^Time ran out/);
});
