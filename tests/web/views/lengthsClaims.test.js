// Every sentence of Check lengths must be true.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { itemAt } from '../../../wasm/packed.js';
import { checkLengths } from '../../../web/tasks/lengths.js';
import {
  describeKraft,
  describePaperTest,
  describePlacing,
  describeTurn,
} from '../../../web/views/lengths/wording.js';
import { seeded } from '../../weights.js';
import { claimChecker, hasCode, onesIn, sum, wordsOfLength } from './oracles.js';

const engine = await loadEngine();
const random = seeded(21);
const LISTS = [
  [1, 4, 4, 4, 4, 4, 4, 4, 4],
  [1, 4, 4, 4, 4, 4, 4, 4],
  [2, 2, 2],
  [1, 1, 5, 5],
  ...Array.from({ length: 250 }, (_, round) =>
    Array.from({ length: 1 + (round % 8) }, () => 1 + Math.floor(random() ** 0.6 * 4)),
  ),
];
const reportOf = (lengths, maxOnes) => checkLengths(engine, { text: lengths.join(), maxOnes });

function* cases() {
  for (const lengths of LISTS) {
    for (const maxOnes of [0, 1, 2, 3]) {
      const kraft = sum(lengths.map((length) => 2 ** -length));
      const exists = kraft <= 1 && hasCode(lengths, { maxOnes });
      yield {
        name: `${lengths} at D = ${maxOnes}`,
        lengths,
        maxOnes,
        kraft,
        exists,
        report: reportOf(lengths, maxOnes),
      };
    }
  }
}

const clash = (a, b) => a.startsWith(b) || b.startsWith(a);
const freeNodes = (level, placed, maxOnes) =>
  wordsOfLength(level).filter(
    (word) => onesIn(word) <= maxOnes && !placed.some((other) => clash(word, other)),
  );
const fitted = ({ report: { words } }) =>
  Array.from(words.order, (symbol) => itemAt(words, symbol));
const onesOf = (text) => (text === 'a single 1' ? 1 : Number.parseInt(text, 10));

/** The paper's inequality, with the nodes of its tree counted one by one. */
function rowsHold({ lengths, maxOnes }) {
  let reserved = 0;
  for (let level = Math.max(...lengths); level > 0; level--) {
    const nodes = wordsOfLength(level).filter((word) => onesIn(word.slice(0, -1)) < maxOnes);
    const words = lengths.filter((length) => length === level).length;
    if (words > nodes.length - reserved) return false;
    reserved = Math.ceil((words + reserved) / 2);
  }
  return true;
}

test('Kraft’s inequality, the exact test and the paper’s test', () => {
  const { check, unused } = claimChecker([
    [
      /^Here (.*) ([<=>]) 1\.$/,
      ({ kraft }, terms, sign) => {
        expect(sum(terms.split(' + ').map((term) => term.split('/').reduce((a, b) => a / b)))).toBe(
          kraft,
        );
        expect(sign).toBe('<=>'[Math.sign(kraft - 1) + 1]);
      },
    ],
    [
      /^So no prefix code has these lengths, whatever D is\.$/,
      ({ kraft }) => expect(kraft).toBeGreaterThan(1),
    ],
    [
      /^So a prefix code exists if the ones are not limited\.$/,
      ({ lengths }) => expect(hasCode(lengths, {})).toBe(true),
    ],
    [/^All the codewords fit\.$/, ({ exists }) => expect(exists).toBe(true)],
    [
      /^Level (\d+) has (?:no|only (\d+)) free nodes? within the limit, for (\d+) codewords?\.$/,
      (context, level, free = 0, words) => {
        const shorter = fitted(context).filter(({ length }) => length < level);
        expect(freeNodes(Number(level), shorter, context.maxOnes)).toHaveLength(Number(free));
        expect(context.lengths.filter((length) => length === Number(level))).toHaveLength(
          Number(words),
        );
        expect(context.exists).toBe(false);
      },
    ],
    [
      /^The codewords that fit already fill the tree\.$/,
      (context) => expect(sum(fitted(context).map(({ length }) => 2 ** -length))).toBe(1),
    ],
    [
      /^Symbol s(\d+) would need the dashed node (\d+), which is forbidden because it has (.*)\.$/,
      (context, symbol, node, ones) => {
        expect(freeNodes(context.lengths[symbol - 1], fitted(context), Infinity)).toContain(node);
        expect([onesIn(node), onesOf(ones)]).toEqual([context.maxOnes + 1, context.maxOnes + 1]);
      },
    ],
    ...[
      [/^A row fails, and no code exists\.$/, false, false],
      [/^A row fails, yet a code exists\.$/, false, true],
      [/^Every row holds, and a code exists\.$/, true, true],
      [/^Every row holds, yet no code exists, so the test is wrong here\.$/, true, false],
    ].map(([pattern, ...truth]) => [
      pattern,
      (context) => expect([rowsHold(context), context.exists]).toEqual(truth),
    ]),
    [/^The test is right here\.$/, (context) => expect(rowsHold(context)).toBe(context.exists)],
    [
      /^The test is right here, but the paper’s construction does not find the code\.$/,
      ({ report }) => expect(report.paper.turns.at(-1).node).toBe(''),
    ],
    [/^The test covers only full trees/],
    [
      /^Kraft’s sum is less than 1 here, so the tree is not full\.$/,
      ({ kraft }) => expect(kraft).toBeLessThan(1),
    ],
    [
      /^It counts the free nodes of each level, but overlooks that a node with D ones cannot split\.$/,
      ({ kraft }) => expect(kraft).toBeLessThanOrEqual(1),
    ],
  ]);
  for (const context of cases()) {
    for (const describe of [describeKraft, describePlacing, describePaperTest])
      check(describe(context.report), context);
    const { minOnes } = context.report;
    expect(minOnes !== null && minOnes <= context.maxOnes).toBe(context.exists);
  }
  expect([...unused]).toEqual([]);
});

function expectSkipped({ free, maxOnes }, skipped, ancestor = '', ones = '0') {
  expect(skipped).toBe(free[0]);
  expect(skipped).toMatch(new RegExp(`^${ancestor}0+$`));
  expect([onesIn(ancestor), onesOf(ones)]).toEqual([maxOnes, maxOnes]);
}

/** The free nodes that are not below a node with D ones. */
const reachable = ({ free, maxOnes }) => free.filter((word) => onesIn(word.slice(0, -1)) < maxOnes);

test('each step of the paper’s construction', () => {
  const why =
    '(?:the construction never goes below (\\d+), which already has (.*)|with D = 0 the construction never leaves the root)';
  const { check, unused } = claimChecker([
    [
      /^The paper’s construction places the longest codewords first\.$/,
      ({ level, lengths }) => expect(level).toBe(Math.max(...lengths)),
    ],
    [
      /^Symbol s(\d+) takes the leftmost free node on level (\d+): (\d+)\.$/,
      ({ lengths, free }, symbol, level, node) =>
        expect([lengths[symbol - 1], free[0]]).toEqual([Number(level), node]),
    ],
    [
      /^Symbol s(\d+) takes (\d+)\.$/,
      (context, symbol, node) =>
        expect([context.lengths[symbol - 1], reachable(context)[0]]).toEqual([node.length, node]),
    ],
    [new RegExp(`^The node (\\d+) is free and further left, but ${why}\\.$`), expectSkipped],
    [new RegExp(`^The node (\\d+) is free, but ${why}\\.$`), expectSkipped],
    [
      /^Symbol s(\d+) needs a node on level (\d+)\.$/,
      ({ lengths }, symbol, level) => expect(lengths[symbol - 1]).toBe(Number(level)),
    ],
    [/^No node within the limit is free there\.$/, ({ free }) => expect(free).toEqual([])],
    [/^So the construction is stuck\.$/, (context) => expect(reachable(context)).toEqual([])],
    [/^That completes the code\.$/, ({ step, lengths }) => expect(step + 1).toBe(lengths.length)],
  ]);
  for (const context of cases()) {
    const { turns } = context.report.paper;
    for (const [step, { symbol }] of turns.entries()) {
      const level = context.lengths[symbol];
      const free = freeNodes(
        level,
        turns.slice(0, step).map(({ node }) => node),
        context.maxOnes,
      );
      check(describeTurn(context.report, step), { ...context, step, level, free });
    }
  }
  expect([...unused]).toEqual([]);
});

test('step 7 of the counterexample says why 0110 is skipped', () => {
  expect(describeTurn(reportOf(LISTS[0], 2), 6)).toBe(
    'Symbol s8 takes 1000. The node 0110 is free and further left, but the construction never goes below 011, which already has 2 ones.',
  );
});

test('Kraft’s sum is compared exactly, beyond the digits of a double', () => {
  const comb = Array.from({ length: 80 }, (_, i) => i + 1);
  expect(describeKraft(reportOf(comb))).toContain('less than 1');
  expect(describeKraft(reportOf([...comb, 80]))).toContain('exactly 1');
  expect(describeKraft(reportOf([...comb, 80, 2000]))).toContain('more than 1');
});
