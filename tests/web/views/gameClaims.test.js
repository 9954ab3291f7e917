// Every sentence of the search game must be true, with numbers and with eggs.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { pack } from '../../../wasm/packed.js';
import { CodeTree } from '../../../web/drawing/codeTree.js';
import { worstCase } from '../../../web/tasks/game.js';
import { promptAt, promptOf } from '../../../web/views/game/wording.js';
import { describeEnding, describeStanding } from '../../../web/views/shared/eggs/wording.js';
import { seeded } from '../../weights.js';
import { claimChecker, leastAlphabeticCost, leastPrefixCost, onesIn, sum } from './oracles.js';

const engine = await loadEngine();
const random = seeded(22);
const upTo = (n) => Array.from({ length: n }, (_, i) => i + 1);

const known = new Map();
/** The fewest drops that always tell so many answers apart, by trying every drop. */
function fewest(answers, eggs) {
  if (answers === 1) return 0;
  if (eggs === 0) return Infinity;
  const key = `${answers} ${eggs}`;
  if (!known.has(key)) {
    const worst = (lower) => Math.max(fewest(lower, eggs - 1), fewest(answers - lower, eggs));
    known.set(key, 1 + Math.min(...upTo(answers - 1).map(worst)));
  }
  return known.get(key);
}

/** Answers the questions as they are worded. Returns the answers and the last sentence. */
function play(secret, game, eggs) {
  for (let answers = ''; ; ) {
    const prompt = promptOf(worstCase(engine, { ...game, answers }).now, game.n, eggs);
    const asked =
      /^(?:Is it greater than (\d+)|Drop an egg from floor (\d+)\. Does it survive)\?$/.exec(
        prompt,
      );
    if (!asked) return { answers, prompt };
    answers += secret > Number(asked[1] ?? asked[2]) ? '0' : '1';
  }
}

test('honest answers lead to the secret, within the limit and the promised questions', () => {
  for (const game of [1, 2, 7, 12, 23].flatMap((n) =>
    [1, 2, 3, undefined].map((maxOnes) => ({ n, maxOnes })),
  )) {
    const { n, maxOnes = Infinity } = game;
    const lengths = upTo(n).map((secret) => {
      const { answers, prompt } = play(secret, game, false);
      expect(prompt).toBe(`Your number is ${secret}.`);
      expect(worstCase(engine, { ...game, answers }).now.nosLeft).toBe(maxOnes - onesIn(answers));
      expect(onesIn(answers)).toBeLessThanOrEqual(maxOnes);
      const found =
        secret < n
          ? `The lowest floor that breaks an egg is ${secret}.`
          : 'An egg survives every floor.';
      expect(play(secret, game, true)).toEqual({ answers, prompt: found });
      return answers.length;
    });
    const { start, unlimited } = worstCase(engine, { ...game, answers: '' });
    expect([start.questions, Math.max(...lengths), unlimited]).toEqual([
      fewest(n, maxOnes),
      fewest(n, maxOnes),
      fewest(n, Infinity),
    ]);
  }
});

/** The questions that the best strategy on average takes, if they are answered as worded. */
function answersFor(secret, tree) {
  for (let node = tree.root; ; ) {
    const prompt = promptAt(tree, node);
    if (prompt === `It is ${secret}.`) return node.path;
    const [, greater, list] = /^Is it (?:greater than (\w)|((?:one of (?:\w, )+)?\w))\?$/.exec(
      prompt,
    );
    const yes = greater
      ? secret > greater
      : list.replace('one of ', '').split(', ').includes(secret);
    node = tree.children(node)[yes ? 0 : 1];
  }
}

test('on average too, honest answers lead to the secret in the fewest questions', () => {
  for (let round = 0; round < 40; round++) {
    const weights = upTo(2 + (round % 7)).map(() => 1 + Math.floor(random() * 20));
    const names = [...'abcdefgh'].slice(0, weights.length);
    const limits = { maxOnes: 1 + (round % 3) };
    for (const [kind, asks, least] of [
      ['prefix', 'membership', leastPrefixCost(weights, limits)],
      ['alphabetic', 'comparison', leastAlphabeticCost(weights.toReversed(), limits)],
    ]) {
      const { codewords, averageLength } = engine.averageStrategy({ weights, kind, ...limits });
      const tree = new CodeTree({ words: codewords, symbols: pack(names), weights, asks });
      const answers = names.map((secret) => answersFor(secret, tree));
      expect(Math.max(...answers.map(onesIn))).toBeLessThanOrEqual(limits.maxOnes);
      expect(sum(answers.map(({ length }, i) => length * weights[i]))).toBe(least);
      expect(averageLength).toBeCloseTo(least / sum(weights), 12);
    }
  }
});

/** Whether a game can still be won after `made` drops. */
const winnable = ({ possible, eggs }, made, best) => made + fewest(possible.length, eggs) <= best;
const afterDrop = ({ possible, eggs }, floor, broke) => ({
  possible: possible.filter((lowest) => floor >= lowest === broke),
  eggs: broke ? eggs - 1 : eggs,
});

const EGG_CLAIMS = [
  [
    /^From floor (\d+) the egg (breaks|survives)\.$/,
    ({ states, drops }, floor, result) => {
      expect(Number(floor)).toBe(drops.at(-1));
      states.push(afterDrop(states.at(-1), Number(floor), result === 'breaks'));
      expect(states.at(-1).possible).not.toEqual([]);
    },
  ],
  [
    /^Floors? (\d+)(?:–(\d+))? (?:is|are) still unknown\.$/,
    ({ states }, from, to = from) => {
      const { possible } = states.at(-1);
      expect([Number(from), Number(to)]).toEqual([possible[0], possible.at(-2)]);
    },
  ],
  [
    /^The lowest floor that breaks an egg is (\d+)\.$/,
    ({ states }, floor) => expect(states.at(-1).possible).toEqual([Number(floor)]),
  ],
  [
    /^An egg survives every floor\.$/,
    ({ states, floors }) => expect(states.at(-1).possible).toEqual([floors + 1]),
  ],
  [
    /^You can do it in (\d+) drops? in total\.$/,
    ({ states, drops, best }, total) =>
      expect([Number(total), winnable(states.at(-1), drops.length, best)]).toEqual([best, true]),
  ],
  [
    /^You win: no strategy can be sure with fewer drops\.$/,
    ({ states, drops, best }) =>
      expect([states.at(-1).possible.length, drops.length]).toEqual([1, best]),
  ],
  [
    /^You found the answer, but a better strategy needs fewer drops\.$/,
    ({ states, drops, best }) =>
      expect([states.at(-1).possible.length, drops.length > best]).toEqual([1, true]),
  ],
  [
    /^You lose: no egg is left to find the answer\.$/,
    ({ states }) =>
      expect([states.at(-1).eggs, states.at(-1).possible.length > 1]).toEqual([0, true]),
  ],
  [
    /^To be sure of finishing in (\d+) drops?, drop (\d+) had to be from (?:floor|one of the floors) (\d+)(?:–(\d+))?\.$/,
    ({ states, drops, best, floors }, total, slip, from, to = from) => {
      const outcomes = (floor) =>
        [true, false]
          .map((broke) => afterDrop(states[slip - 1], floor, broke))
          .filter(({ possible }) => possible.length > 0);
      const good = upTo(floors).filter((floor) =>
        outcomes(floor).every((state) => winnable(state, Number(slip), best)),
      );
      expect([Number(total), good]).toEqual([best, upTo(Number(to)).slice(from - 1)]);
      expect(good).not.toContain(drops[slip - 1]);
    },
  ],
];

test('what the page says after each dropped egg', () => {
  const { check, unused } = claimChecker(EGG_CLAIMS);
  for (let round = 0; round < 300; round++) {
    const [floors, eggs] = [1 + (round % 23), [1, 2, 3, Infinity][round % 4]];
    const context = {
      floors,
      drops: [],
      best: fewest(floors + 1, eggs),
      states: [{ possible: upTo(floors + 1), eggs }],
    };
    for (let open = true; open; ) {
      const game = engine.dropEggs({ floors, eggs, drops: context.drops });
      const now = game.standings.at(-1);
      const name = `${floors} floors, ${eggs} eggs and the drops ${context.drops}`;
      check(`${describeStanding(now, floors)} ${describeEnding(game, true)}`, { ...context, name });
      expect(now.eggs).toBe(context.states.at(-1).eggs);
      context.drops.push(random() < 0.7 ? now.goodTo : 1 + Math.floor(random() * floors));
      open = game.ending === 'open';
    }
  }
  expect([...unused]).toEqual([]);
});
