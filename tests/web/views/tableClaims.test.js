// Every sentence and every cell in the steps of an alphabetic code must be true.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { leavesOf } from '../../../web/drawing/stepTrees.js';
import { tableScript } from '../../../web/views/code/steps/tableScript.js';
import { Tables } from '../../../web/views/code/steps/tables.js';
import { seeded } from '../../weights.js';
import { claimChecker, leastAlphabeticCost, splitCosts, sum, tipsOf } from './oracles.js';

const engine = await loadEngine();
const LIMITS = [
  {},
  { maxOnes: 1 },
  { maxOnes: 2 },
  { maxOnes: 3 },
  { maxLength: 3 },
  { maxOnes: 2, maxLength: 4 },
  { outcomeCosts: { zero: 1, one: 2, budget: 6 } },
  { maxOnes: 2, outcomeCosts: { zero: 2, one: 1, budget: 8 } },
];
const random = seeded(19);
const WEIGHTS = [
  [0, 0, 0, 0, 1],
  [2, 2, 2, 2, 2, 2],
  ...Array.from({ length: 10 }, (_, round) =>
    Array.from({ length: 3 + (round % 5) }, () => 1 + Math.floor(random() ** 2 * 12)),
  ),
];
const CELL = 'C\\(\\d+, \\d+, [^)]+\\)';
const indexOf = (name) => name.charCodeAt(0) - 97;

/** The symbols and the limits that a name such as C(1, 4, 2 ones and 3 bits) stands for. */
function readCell({ weights, limits }, name) {
  const [, i, j, w] = /C\((\d+), (\d+), (.*)\)/.exec(name);
  const [ones, bits, budget] = [/^(\d+)(?:$| ones)|a single (1)/, /(\d+) bit/, /budget (\d+)/]
    .map((part) => part.exec(w)?.findLast(Boolean))
    .map((text) => text && Number(text));
  const outcomeCosts = budget === undefined ? undefined : { ...limits.outcomeCosts, budget };
  return {
    i: i - 1,
    j: j - 1,
    part: weights.slice(i - 1, j),
    within: { maxOnes: ones, maxLength: bits, outcomeCosts },
  };
}

function costOf(context, name) {
  const { part, within } = readCell(context, name);
  return leastAlphabeticCost(part, within);
}

function expectBestSplit(context, name, k) {
  const { i, part, within } = readCell(context, name);
  expect(splitCosts(part, within)[k - i - 2]).toBe(costOf(context, name));
}

/** The first and the last k between the best splits of the two neighbours, where they have any. */
function between({ tables, step: { cell } }) {
  const { layer, i, j } = cell;
  return [tables.cell(layer, i, j - 1).split, tables.cell(layer, i + 1, j).split];
}

const CLAIMS = [
  [
    new RegExp(`^We want (${CELL})\\.$`),
    (context, name) => expect(costOf(context, name)).toBe(context.optimum),
  ],
  [
    /^(First|Now) we fill the table for w = (.*?)(?:, which means no limit)?\.$/,
    ({ tables, step, before }, word, w) => {
      expect(tables.caption(step.cell.layer)).toBe(`C(i, j, ${w})`);
      expect(before.cell === undefined).toBe(word === 'First');
    },
  ],
  [
    new RegExp(
      `^For “(\\w)” to “(\\w)”, the (?:only split to try|best of (\\d+) splits) is k = (\\d+): (${CELL}) = weight \\+ (${CELL}) \\+ (${CELL}) = (.*) = (\\d+)\\.$`,
    ),
    (context, from, to, tried = 1, k, whole, left, right, terms, total) => {
      const { i, j, part, within } = readCell(context, whole);
      expect([from, to].map(indexOf)).toEqual([i, j]);
      expectBestSplit(context, whole, k);
      const figures = [sum(part), costOf(context, left), costOf(context, right)];
      expect(terms.split(' + ').map(Number)).toEqual(figures);
      expect([sum(figures), costOf(context, whole)]).toEqual([Number(total), Number(total)]);
      const window = context.tables.window(context.step.cell);
      expect(window).toHaveLength(Number(tried));
      const all = splitCosts(part, within);
      for (const each of window) expect(each.total).toBe(all[each.k - i - 1]);
      context.counts.tried += window.length;
      context.counts.all += all.length;
    },
  ],
  [
    /^That is the total cost of the whole code\.$/,
    ({ step, optimum }) => expect(step.cell.cost).toBe(optimum),
  ],
  [
    /^Two symbols can split in only one way\.$/,
    ({ step: { cell } }) => expect(cell.j - cell.i).toBe(1),
  ],
  [
    /^We try only the k from the best k of the cell to the left up to the best k of the cell below\.$/,
    (context) => {
      const { first, last } = context.step.cell;
      const [low, high] = between(context);
      expect([first >= low, last <= high]).toEqual([true, true]);
      if (!context.step.note.includes('dash')) expect([first, last]).toEqual([low, high]);
    },
  ],
  [
    /^We also skip any k that needs a cell with a dash, where no tree fits the limit\.$/,
    (context) => {
      const { cell } = context.step;
      const [low, high] = between(context);
      for (let k = low; k <= high; k++) {
        expect(sum(context.tables.sides(cell, k)) < Infinity).toBe(
          k >= cell.first && k <= cell.last,
        );
      }
    },
  ],
  [
    /^So far we have tried (\d+) splits?(?: instead of (\d+))?\.$/,
    ({ counts }, tried, all = tried) =>
      expect({ tried: Number(tried), all: Number(all) }).toEqual(counts),
  ],
  [
    new RegExp(
      `^(${CELL}) splits at k = (\\d+)(?:, which ties with k = (\\d+))?: put (.*) under (\\d+), and (.*) under (\\d+)\\.$`,
    ),
    (context, name, k, tie = k, left, zero, right, one) => {
      for (const split of [k, tie]) expectBestSplit(context, name, split);
      for (const [span, word] of [
        [left, zero],
        [right, one],
      ]) {
        const under = context.code
          .filter(({ path }) => path.startsWith(word))
          .map(({ symbol }) => `“${symbol}”`);
        expect(span).toBe([...new Set([under[0], under.at(-1)])].join(' to '));
      }
      expect(indexOf(right[1])).toBe(k - 1);
    },
  ],
  [
    /^The tree is complete, and its total cost is (\d+)\.$/,
    ({ code, optimum }, total) =>
      expect([sum(code.map(({ weight, path }) => weight * path.length)), Number(total)]).toEqual([
        optimum,
        optimum,
      ]),
  ],
  [/^(Now we trace the best splits back|The paper’s algorithm finds|Let C\(i, j, w\) be)/],
];

function* scripts() {
  for (const weights of WEIGHTS) {
    for (const limits of LIMITS) {
      const story = engine.story({ weights, kind: 'alphabetic', ...limits });
      const tables = new Tables(story, leavesOf([...'abcdefg'].slice(0, weights.length), weights));
      yield { name: JSON.stringify({ weights, ...limits }), weights, limits, tables };
    }
  }
}

test('every sentence is true of exhaustive search', () => {
  const { check, unused } = claimChecker(CLAIMS);
  for (const script of scripts()) {
    const steps = tableScript(script.tables);
    const known = {
      ...script,
      optimum: leastAlphabeticCost(script.weights, script.limits),
      code: tipsOf(steps.at(-1).sketch.roots[0]),
      counts: { tried: 0, all: 0 },
    };
    check(steps[0].sentence, known);
    // The other opening steps hold no result.
    for (const [at, step] of steps.entries()) {
      const text = step.goingBack ? step.sentence : `${step.sentence} ${step.note}`;
      if (step.cell) check(text, { ...known, step, before: steps[at - 1] });
    }
  }
  expect([...unused]).toEqual([]);
});

test('a cell shows a dash only if no tree fits, and otherwise its cost or nothing', () => {
  const seen = new Set();
  for (const script of scripts()) {
    const { tables, weights } = script;
    const pairs = weights.flatMap((_, j) => weights.slice(0, j).map((_, i) => [i, j]));
    for (const layer of tables.story.layers.keys()) {
      for (const [i, j] of pairs) {
        const cost = costOf(script, tables.name(layer, i, j));
        const text = tables.text(layer, i, j, Infinity);
        expect(cost === Infinity ? ['–'] : [String(cost), ''], script.name).toContain(text);
        seen.add(text.replace(/\d+/, 'cost'));
      }
    }
  }
  expect(seen).toEqual(new Set(['cost', '–', '']));
});
