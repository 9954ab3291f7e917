// Every sentence in the steps of a prefix code must be true.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { describeSketch } from '../../../web/drawing/describeSketch.js';
import { leavesOf } from '../../../web/drawing/stepTrees.js';
import { describeChoice, prefixScript } from '../../../web/views/code/steps/prefixScript.js';
import { seeded } from '../../weights.js';
import {
  canSplit,
  claimChecker,
  descending,
  finishes,
  hasCode,
  leastAlphabeticCost,
  leastPrefixCost,
  onesIn,
  sum,
  tipsOf,
} from './oracles.js';

const engine = await loadEngine();
const LIMITS = [
  { maxOnes: 1 },
  { maxOnes: 2 },
  { maxLength: 4 },
  { maxOnes: 2, maxLength: 5 },
  { outcomeCosts: { zero: 1, one: 2, budget: 6 } },
  { outcomeCosts: { zero: 2, one: 1, budget: 7 } },
  { maxOnes: 2, outcomeCosts: { zero: 2, one: 1, budget: 9 } },
];
const random = seeded(18);
const WEIGHTS = [
  [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2],
  [2, 2, 2, 2, 2, 2, 2, 2],
  [0, 0, 0, 0, 1],
  ...Array.from({ length: 40 }, (_, round) =>
    Array.from(
      { length: 4 + (round % 7) },
      () => 1 + Math.floor(random() ** (1 + (round % 4)) * 20),
    ),
  ),
];

function scriptOf(weights, limits) {
  const story = engine.story({ weights, ...limits });
  const leaves = leavesOf([...'abcdefghijk'].slice(0, weights.length), weights);
  return { story, leaves, steps: prefixScript(story, leaves, { kind: 'prefix', ...limits }) };
}

const namesIn = (text) => Array.from(text.matchAll(/“(\w)”/g), ([, name]) => name);
const placedIn = (tips) => tips.filter(({ weight }) => weight !== undefined);
const costOfTips = (tips) => sum(placedIn(tips).map(({ weight, path }) => weight * path.length));

/** What a step's picture shows of one level. */
function levelOf({ tips }, depth) {
  const deep = tips.filter(({ path }) => path.length >= depth);
  const nodes = [...new Set(deep.map(({ path }) => path.slice(0, depth)))];
  const ending = placedIn(deep).filter(({ path }) => path.length === depth);
  return { nodes, ending, above: placedIn(tips).filter(({ path }) => path.length < depth) };
}

/** The least total cost for each number of splits on a level of the picture. */
function totalsOn(context, depth) {
  const { nodes, above } = levelOf(context, depth);
  const rest = descending(context.weights).slice(above.length);
  const totals = [...finishes(nodes, rest, context.limits)];
  return new Map(totals.map(([splits, cost]) => [splits, cost + costOfTips(above)]));
}

function expectSum(terms, total, expected) {
  expect(Number(total)).toBe(expected);
  if (terms.includes('…')) return;
  expect(sum(terms.split('+').map((term) => term.split('×').reduce((a, b) => a * b, 1)))).toBe(
    expected,
  );
}

function expectBarred(context, clause) {
  const barred = levelOf(context, context.depth).nodes.filter(
    (word) => !canSplit(context.limits, word),
  );
  const [, number, named = '', child] =
    /^(?:(\d+) of the nodes|the nodes? (.*)) cannot split, because (?:a child would break a limit|(?:its child|a child such as) (\d+) would have too many ones)$/.exec(
      clause,
    );
  if (number) expect(barred).toHaveLength(Number(number));
  else expect(named.match(/\d+/g)).toEqual(barred);
  if (!child) return;
  expect(barred).toContain(child.slice(0, -1));
  expect(onesIn(child)).toBeGreaterThan(context.limits.maxOnes);
}

function expectNeed(context, depth, nodes, symbols, splits) {
  expect(Number(depth)).toBe(context.depth);
  expect(levelOf(context, context.depth).nodes).toHaveLength(Number(nodes));
  expect(context.lengths.filter((length) => length === context.depth)).toHaveLength(
    Number(symbols),
  );
  expect(Number(splits)).toBe(nodes - symbols);
}

function expectHeaviest(context, number) {
  const { ending, above } = levelOf(context, context.depth);
  const heaviest = descending(context.weights).slice(above.length, above.length + number);
  expect(descending(ending.map(({ weight }) => weight))).toEqual(heaviest);
  return ending;
}

/** Checks that the split is a best one. Returns how much more each other choice costs. */
function margins(context, splits) {
  const totals = totalsOn(context, context.depth);
  const { nodes, ending } = levelOf(context, context.depth);
  expect(nodes.length - ending.length).toBe(Number(splits));
  expect(totals.get(Number(splits))).toBe(context.optimum);
  expect(new Map(context.step.choices.map((each) => [each.splits, each.total]))).toEqual(totals);
  return [...totals]
    .filter(([other]) => other !== Number(splits))
    .map(([other, total]) => ({ other, extra: total - context.optimum }));
}

const CLAIMS = [
  [/^First build Huffman’s code, with no limit\.$/],
  [
    /^Each symbol starts as a tree of its own, and the trees stand in order of weight\.$/,
    ({ roots, weights }) =>
      expect(roots.map(({ weight }) => weight)).toEqual(descending(weights).reverse()),
  ],
  [
    /^Join the two lightest trees(.*): (\d+) \+ (\d+) = (\d+)\.$/,
    ({ before, roots }, names, a, b, total) => {
      const lightest = before.toSorted((x, y) => x.weight - y.weight).slice(0, 2);
      expect([a, b, total].map(Number)).toEqual([
        ...lightest.map(({ weight }) => weight),
        Number(a) + Number(b),
      ]);
      const { zero, one } = roots.find(({ tone }) => tone === 'lit');
      expect([zero, one].map(({ key }) => key)).toEqual(lightest.map(({ key }) => key));
      expect(namesIn(names)).toEqual([zero.symbol, one.symbol].filter(Boolean));
    },
  ],
  [
    /^Each symbol’s depth in Huffman’s tree is the length of its codeword\.$/,
    ({ tips, lengths }) => {
      for (const { path, symbol } of tips)
        expect(path).toHaveLength(lengths[symbol.charCodeAt(0) - 97]);
    },
  ],
  [
    /^The total cost is the sum of weight × length: (.*) = (\d+)\.$/,
    ({ tips }, terms, total) => expectSum(terms, total, costOfTips(tips)),
  ],
  [/^No code costs less\.$/, ({ tips, huffman }) => expect(costOfTips(tips)).toBe(huffman)],
  [
    /^(Any tree with Huffman’s lengths has the same cost|Try to build one .*|On each level, every node becomes a leaf or splits in two)\.$/,
  ],
  [
    /^No symbol has length (\d+), so (?:both|all (\d+)) nodes on level \1 must split\.$/,
    (context, depth, nodes = 2) => expectNeed(context, depth, nodes, 0, nodes),
  ],
  [
    /^Level (\d+) has (\d+) nodes and (\d+) symbols? of length \1, so (\d+) nodes? must split\.$/,
    expectNeed,
  ],
  [
    /^We give the nodes? with the most ones to (.*), so that the deeper codewords have few ones\.$/,
    (context, who) => {
      const { nodes, ending } = levelOf(context, context.depth);
      expect(descending(ending.map(({ path }) => onesIn(path)))).toEqual(
        descending(nodes.map(onesIn)).slice(0, ending.length),
      );
      if (who.endsWith('symbols')) expect(who).toBe(`${ending.length} symbols`);
      else expect(namesIn(who)).toEqual(ending.map(({ symbol }) => symbol));
    },
  ],
  [/^But (.*)\.$/, expectBarred],
  [
    /^So no code within the limit has Huffman’s lengths\.$/,
    ({ lengths, limits }) => expect(hasCode(lengths, limits)).toBe(false),
  ],
  [
    /^So the lengths do not fit when they are placed this way\.$/,
    (context) => {
      const { nodes } = levelOf(context, context.depth);
      const symbols = context.lengths.filter((length) => length === context.depth);
      expect(nodes.filter((word) => !canSplit(context.limits, word)).length).toBeGreaterThan(
        symbols.length,
      );
    },
  ],
  [
    /^All of Huffman’s lengths fit\.$/,
    ({ tips, lengths }) =>
      expect(descending(tips.map(({ path }) => path.length))).toEqual(descending(lengths)),
  ],
  [
    /^The code has Huffman’s total cost, (.*) = (\d+), so it is optimal\.$/,
    ({ huffman, optimum, tips }, terms, total) => {
      expectSum(terms, total, huffman);
      expect([costOfTips(tips), optimum]).toEqual([huffman, huffman]);
    },
  ],
  [
    /^(So we search|On each level we choose how many nodes split|The other nodes become leaves for the heaviest remaining symbols|To judge a choice, we compare all the ways to finish the tree after it)\.$/,
  ],
  [
    /^If we split (\d+) nodes? on level (\d+), the best way to finish is the tree shown\.$/,
    (context, splits, depth) => {
      const { nodes, ending } = levelOf(context, Number(depth));
      expect(nodes.length - ending.length).toBe(Number(splits));
      expect(costOfTips(context.tips)).toBe(totalsOn(context, Number(depth)).get(Number(splits)));
    },
  ],
  [
    /^Its sum of weight × length is (.*) = (\d+)\.$/,
    ({ tips }, terms, total) => expectSum(terms, total, costOfTips(tips)),
  ],
  [
    /^Level (\d+) has (\d+) nodes(?:, but (.*))?\.$/,
    (context, depth, number, clause) => {
      const { nodes } = levelOf(context, Number(depth));
      expect(nodes).toHaveLength(Number(number));
      if (clause) expectBarred(context, clause);
      else expect(nodes.every((word) => canSplit(context.limits, word))).toBe(true);
    },
  ],
  [
    /^We split (\d+) nodes?, which is the only choice\.$/,
    (context, splits) => expect(margins(context, splits)).toEqual([]),
  ],
  [
    /^We split (\d+) nodes?, because fewer would leave no room for all the symbols\.$/,
    (context, splits) => {
      for (const { other, extra } of margins(context, splits))
        expect([other < splits, extra]).toEqual([true, Infinity]);
    },
  ],
  [
    /^We split (\d+) nodes?, although another choice is just as good\.$/,
    (context, splits) => expect(margins(context, splits).map(({ extra }) => extra)).toContain(0),
  ],
  [
    /^We split (\d+) nodes?, because the (?:next best|other) choice costs ([1-9]\d*) more\.$/,
    (context, splits, more) =>
      expect(Math.min(...margins(context, splits).map(({ extra }) => extra))).toBe(Number(more)),
  ],
  [
    /^The other nodes become leaves for the (\d+) heaviest remaining symbols\.$/,
    (context, number) => expectHeaviest(context, Number(number)),
  ],
  [
    /^The other node becomes a leaf for the heaviest remaining symbol, “(\w)”\.$/,
    (context, name) => expect(expectHeaviest(context, 1)[0].symbol).toBe(name),
  ],
  [
    /^The last (\d+) symbols fill level (\d+)\.$/,
    (context, number, depth) => {
      const { nodes, ending } = levelOf(context, Number(depth));
      expect([nodes.length, ending.length]).toEqual([Number(number), Number(number)]);
    },
  ],
  [
    /^The total cost is (.*) = (\d+)\.$/,
    ({ tips }, terms, total) => expectSum(terms, total, costOfTips(tips)),
  ],
  [
    /^That equals Huffman’s cost, so the code is optimal\.$/,
    ({ tips, huffman }) => expect(costOfTips(tips)).toBe(huffman),
  ],
  [
    /^That is ([1-9]\d*) more than Huffman’s cost, and no code within the limit does better\.$/,
    ({ tips, huffman, optimum }, more) =>
      expect([costOfTips(tips), optimum - huffman]).toEqual([optimum, Number(more)]),
  ],
];

test('every sentence is true of its picture and of exhaustive search', () => {
  const { check, unused } = claimChecker(CLAIMS);
  for (const weights of WEIGHTS) {
    const huffman = leastPrefixCost(weights, {});
    for (const limits of LIMITS) {
      const optimum = leastPrefixCost(weights, limits);
      if (optimum === Infinity) continue;
      const { story, leaves, steps } = scriptOf(weights, limits);
      const name = JSON.stringify({ weights, ...limits });
      const known = { name, weights, limits, huffman, optimum, lengths: [...story.lengths] };
      for (const [at, step] of steps.entries()) {
        const { roots } = step.sketch;
        const depth = at - steps.findIndex(({ chapter }) => chapter === step.chapter);
        const context = {
          ...known,
          step,
          depth,
          roots,
          tips: tipsOf(roots[0]),
          before: steps[at - 1]?.sketch.roots,
        };
        check(step.sentence, context);
        if (step.example) check(describeChoice(step.example, leaves), context);
      }
    }
  }
  expect([...unused]).toEqual([]);
});

test('a table is called a counterexample exactly when sorting first costs more', () => {
  const refuted = WEIGHTS.filter((weights) => {
    const sorted = leastAlphabeticCost(descending(weights).reverse(), { maxOnes: 2 });
    const loses = sorted > leastPrefixCost(weights, { maxOnes: 2 });
    expect(engine.story({ weights, maxOnes: 2 }).shortcutCost).toBe(loses ? sorted : null);
    return loses;
  });
  expect(refuted).toContain(WEIGHTS[0]);
});

test('costs that look the same in print are not called a tie', () => {
  const sentences = (weights) =>
    scriptOf(weights, { maxOnes: 1 }).steps.map(({ sentence }) => sentence);
  // Both costs print as 1e16.
  expect(sentences([1e16, 2, 2, 2, 2]).at(-1)).toMatch(
    /≈ 1e16\. That is 2 more than Huffman’s cost/,
  );
  const search = scriptOf([1e16, 2, 2, 2, 2, 2, 2, 2, 2], { maxOnes: 2 })
    .steps.map(({ sentence }) => sentence)
    .join();
  expect(search).toMatch(/choice costs \d more/);
});

test('a sum of rounded figures is not written as an equation', () => {
  expect(scriptOf([1 / 3, 1 / 3, 1], {}).steps[1].sentence).toContain(
    '0.333333 + 0.333333 ≈ 0.666667',
  );
  expect(scriptOf([0.1, 0.2, 1], {}).steps[1].sentence).toContain('0.1 + 0.2 = 0.3');
});

test('the text for a picture says what it shows', () => {
  const texts = scriptOf([1, 1, 1, 1], { maxOnes: 1 }).steps.map(({ sketch }) =>
    describeSketch(sketch),
  );
  expect(texts[1]).toBe(
    'From left to right: b with weight 1; a with weight 1; a tree of d, c with weight 2.',
  );
  expect(texts[4]).toBe(
    'A tree with 4 leaves: d at depth 2; c at depth 2; b at depth 2; a at depth 2.',
  );
  expect(texts[6]).toBe('A tree with 2 leaves: an open node at 0; a node that cannot split at 1.');
  expect(texts.at(-1)).toBe('A tree with 4 leaves: c at 0 0 0; d at 0 0 1; b at 0 1; a at 1.');
});
