// Every remark of the lesson is a claim. Each is checked here against plain arithmetic.

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { pack, unpack } from '../../../wasm/packed.js';
import { COUNTEREXAMPLE, WIND } from '../../../web/state/teachingTables.js';
import { worstCase } from '../../../web/tasks/game.js';
import { reviewOwnCode } from '../../../web/tasks/ownCode.js';
import { Tables } from '../../../web/views/code/steps/tables.js';
import { everyCut, wordsAfter } from '../../../web/views/learn/cutting.js';
import { beatShortcut, firstRepair } from '../../../web/views/learn/demonstrations.js';
import * as remarks from '../../../web/views/learn/remarks.js';
import { treesOf } from '../../../web/views/learn/trees.js';
import { choicesIn } from '../../../web/views/shared/builder/branches.js';
import * as moves from '../../../web/views/shared/builder/moves.js';
import { valueFor } from '../../../web/views/shared/builder/value.js';

const core = await loadEngine();
const onesIn = (word) => word.replaceAll('0', '').length;
const costOf = ({ weights }, words) =>
  words.reduce((sum, word, i) => sum + weights[i] * word.length, 0);

function solved({ weights }, options) {
  const code = core.buildCode({ weights, ...options });
  return { ...code, words: unpack(code.codewords) };
}

function attemptOf(table, value, maxOnes = 2) {
  const request = { weights: table.weights, maxOnes };
  return remarks.attemptOf(reviewOwnCode(core, request, pack(table.symbols), [value]), table);
}

/** The leaves, from left to right, of every full tree with n leaves and at most `most` ones. */
function shapes(n, most, path = '') {
  if (onesIn(path) > most) return [];
  if (n === 1) return [[path]];
  return Array.from({ length: n - 1 }, (_, i) => i + 1).flatMap((left) => {
    const rights = shapes(n - left, most, `${path}1`);
    return shapes(left, most, `${path}0`).flatMap((a) => rights.map((b) => [...a, ...b]));
  });
}

/** Calls `check` with each tree that seeded moves reach from `start`. */
function wander(table, start, allowed, check) {
  const step = fc.tuple(fc.constantFrom(...allowed), fc.nat(), fc.nat());
  fc.assert(
    fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
      let value = start;
      for (const [name, ...numbers] of steps) {
        const trees = treesOf(table, value);
        const nodes = trees.roots.flatMap(choicesIn);
        const [a, b] = numbers.map((number) => nodes[number % nodes.length]);
        const may = {
          swap: a.zero,
          exchange: moves.canExchange(a, b),
          move: moves.canMove(trees, a, b),
        };
        if (may[name]) value = valueFor({ ...moves }[name](trees, a, b, false));
        check(value.split(','), attemptOf(table, value));
      }
    }),
    { seed: 1, numRuns: 150 },
  );
}

const huffman = solved(WIND);
const best = solved(WIND, { maxOnes: 2 });

test('a signal has the bits and pulses that are named', () => {
  expect(remarks.onSignal('S', '011').text).toContain('`011`: 3 bits and 2 pulses');
  expect(remarks.onSignal('S', '010').text).toContain('3 bits and 1 pulse.');
  expect(remarks.onSignal('S', '000').text).toContain('3 bits and no pulse');
});

test('no swaps get rid of 111', () => {
  wander(WIND, huffman.words.join(), ['swap'], (words) => expect(words).toContain('111'));
});

test('a repair is praised exactly when it is allowed, and it is always longer', () => {
  const seen = new Set();
  wander(WIND, huffman.words.join(), ['move'], (words, attempt) => {
    const { text, done } = remarks.onRepair(attempt, huffman);
    seen.add(done);
    expect(done).toBe(words.every((word) => onesIn(word) <= 2));
    if (done) {
      expect(costOf(WIND, words)).toBeGreaterThan(300);
      expect(text).toContain(`from 3.00 to ${(costOf(WIND, words) / 100).toFixed(2)} bits`);
    } else {
      const [, symbol, word, ones] = /^(\w+) is forbidden, because `(\d+)` has (\d)/.exec(text);
      expect([word, Number(ones)]).toEqual([words[WIND.symbols.indexOf(symbol)], onesIn(word)]);
      expect(onesIn(word)).toBeGreaterThan(2);
    }
  });
  expect(seen.size).toBe(2);
});

test('the repair that is shown is allowed, and is not yet the cheapest', () => {
  const attempt = attemptOf(WIND, firstRepair(WIND, huffman.words));
  expect(remarks.onRepair(attempt, huffman).done).toBe(true);
  expect(remarks.onCheapest(attempt, best, huffman).done).toBe(false);
});

test('in every optimal repair the heaviest is shortest and the two lightest are longest', () => {
  const heaviestFirst = { weights: WIND.weights.toSorted((a, b) => b - a) };
  const codes = shapes(8, 2).map((words) => words.toSorted((a, b) => a.length - b.length));
  const least = Math.min(...codes.map((words) => costOf(heaviestFirst, words)));
  for (const words of codes.filter((each) => costOf(heaviestFirst, each) === least)) {
    expect(words.map(({ length }) => length)).toEqual([2, 3, 3, 3, 3, 3, 4, 4]);
  }
  const { text } = remarks.onCheapest(attemptOf(WIND, best.words.join()), best, huffman);
  expect(text).toContain(`${least} is optimal`);
});

test('the limit trades time for energy, and is free from 3 on', () => {
  const codes = [1, 2, 3, 4].map((maxOnes) => solved(WIND, { maxOnes, ...remarks.THRIFTY }));
  expect(codes.map(remarks.bits)).toEqual(['3.99', '3.03', '3.00', '3.00']);
  expect(codes[0].averageOnes).toBeLessThan(codes[1].averageOnes);
  expect(codes[0].words.filter((word) => /1./.test(word))).toEqual([]);
  const said = codes.map((code, i) => remarks.onLimit(i + 1, code, huffman, [1, 3]).text);
  expect(said[0]).toContain('comb');
  expect(said[1]).toContain('0.03 bits more');
  for (const text of said.slice(2)) expect(text).toContain('as short as Huffman’s');
});

test('for any n weights, D = log₂ n is as good as no limit', () => {
  fc.assert(
    fc.property(
      fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 2, size: 'medium' }),
      (weights) => {
        const maxOnes = Math.floor(Math.log2(weights.length));
        expect(solved({ weights }, { maxOnes }).cost).toBe(solved({ weights }).cost);
      },
    ),
    { seed: 1 },
  );
});

test('with D = 1, the comb with the heaviest on top is always best', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 2 }), (list) => {
      const table = { weights: list.toSorted((a, b) => b - a) };
      const comb = list.map((_, i) => '0'.repeat(i) + (i < list.length - 1 ? '1' : ''));
      expect(solved(table, { maxOnes: 1 }).cost).toBe(costOf(table, comb));
    }),
    { seed: 1 },
  );
});

test('two separate pairs are not met with advice that cannot be followed', () => {
  const unfinished = { forbidden: undefined, code: undefined };
  expect(remarks.onComb(unfinished, 2, best).text).toContain('Press Undo');
  expect(remarks.onComb(unfinished, 1, best).text).toContain('lightest symbol that is left');
});

test('in every game of eggs, the remark tells what the drops have shown', () => {
  const endings = new Set();
  const { figure } = worstCase(core, { n: 11, maxOnes: 2, answers: '' });
  const outcomes = new Map(
    unpack(figure.symbols).map((floor, i) => [floor, unpack(figure.words)[i]]),
  );
  const play = (drops) => {
    const game = core.dropEggs({ floors: 10, eggs: 2, drops });
    const answers = remarks.answersOf(game);
    const low = 1 + Math.max(0, ...drops.filter((_, i) => answers[i] === '0'));
    const high = Math.min(11, ...drops.filter((_, i) => answers[i] === '1'));
    const { text, done } = remarks.onEggs(game, 10);
    endings.add(game.ending);
    expect(done).toBe(low === high && drops.length <= 4);
    // The tree that is shown after a win has the student's answers as that floor's codeword.
    if (done) expect(outcomes.get(String(low))).toBe(answers);
    if (low === high) expect(text).toContain(low > 10 ? 'No floor' : `floor ${low}.`);
    else if (drops.length > 0) {
      expect(text).toContain(high - low > 1 ? `floors ${low}–${high - 1}.` : `floor ${low}.`);
      expect(text.includes('No egg is left')).toBe(onesIn(answers) === 2);
    }
    if (game.ending === 'open')
      for (let floor = low; floor < high; floor++) play([...drops, floor]);
  };
  play([]);
  expect(endings.size).toBe(4);
});

test.each([8, 4])(
  'each cut of %i directions has the cost and tree of the best code with it',
  (n) => {
    const table = { symbols: WIND.symbols.slice(0, n), weights: WIND.weights.slice(0, n) };
    const story = core.story({ weights: table.weights, kind: 'alphabetic', maxOnes: 2 });
    const tables = new Tables(
      story,
      table.symbols.map((symbol) => ({ key: symbol, symbol })),
    );
    const { cell, cuts } = everyCut(tables);
    expect(cuts).toHaveLength(n - 1);
    for (const { k, total } of cuts) {
      const codes = shapes(n, 2).filter(
        (words) => words.findIndex((word) => word[0] === '1') === k,
      );
      expect(total).toBe(Math.min(...codes.map((words) => costOf(table, words))));
      expect(codes).toContainEqual(wordsAfter(tables, k));
      expect(costOf(table, wordsAfter(tables, k))).toBe(total);
    }
    expect(cell.cost).toBe(Math.min(...cuts.map(({ total }) => total)));
    // The best cut leaves fewer symbols on the right, as the remark says.
    if (n === 8) expect([cell.cost, best.cost, n - cell.split]).toEqual([306, 303, 3]);
  },
);

test('two moves beat the shortcut, and the remarks lead through them', () => {
  const shortcut = solved(COUNTEREXAMPLE, { maxOnes: 2, method: 'paper' });
  const sorted = shortcut.words.toSorted();
  const values = [sorted.join(), ...beatShortcut(COUNTEREXAMPLE, sorted)];
  const said = values.map(
    (value) => remarks.onShortcut(attemptOf(COUNTEREXAMPLE, value), shortcut, COUNTEREXAMPLE).text,
  );
  expect(values.map((value) => costOf(COUNTEREXAMPLE, value.split(',')))).toEqual([49, 49, 48]);
  expect(COUNTEREXAMPLE.weights[shortcut.words.indexOf('011')]).toBe(1);
  expect(said[0]).toContain('exchange *h* with *i*');
  expect(said[1]).toContain('drag *b* onto *h*');
  expect(said[2]).toContain('48 beats');
});

test('every code that beats the shortcut gives 011 to a heavy symbol, between longer leaves', () => {
  const heaviestFirst = { weights: COUNTEREXAMPLE.weights.toReversed() };
  const byLength = (words) => words.toSorted((a, b) => a.length - b.length);
  const winners = shapes(11, 2).filter((words) => costOf(heaviestFirst, byLength(words)) < 49);
  expect(winners.length).toBeGreaterThan(0);
  for (const words of winners) {
    expect(words.filter(({ length }) => length < 4)).toEqual(['011', '101', '11']);
    const at = words.indexOf('011');
    expect([words[at - 1].length, words[at + 1].length]).toEqual([4, 4]);
  }
});
