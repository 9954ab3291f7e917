// The sentences of Your code and of Encode are true on seeded inputs.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { pack, unpack } from '../../../wasm/packed.js';
import { translate } from '../../../web/tasks/message.js';
import { reviewOwnCode } from '../../../web/tasks/ownCode.js';
import { describeFault, describeStanding } from '../../../web/views/code/verdicts.js';
import { randomCode } from '../../codes.js';
import { seeded } from '../../weights.js';

const engine = await loadEngine();
const random = seeded(18);
const draw = (low, high) => low + Math.floor(random() * (high - low + 1));
const onesIn = (word) => word.replaceAll('0', '').length;
const priceOf = (word, { zero, one }) => zero * (word.length - onesIn(word)) + one * onesIn(word);
const total = (weights, words, costs) =>
  words.reduce((sum, word, i) => sum + weights[i] * priceOf(word, costs), 0);
const LENGTH = { zero: 1, one: 1 };
const ONES = { zero: 0, one: 1 };

function reviewed(request, words) {
  const symbols = pack(words.map((_, i) => `s${i}`));
  return { symbols, ...reviewOwnCode(engine, request, symbols, [words.join()]) };
}

test('each fault is real, and a suggested move keeps every limit', () => {
  const rules = new Set();
  let moves = 0;
  for (let round = 0; round < 3000; round++) {
    const words = randomCode(draw, draw(2, 7));
    const kind = round % 3 ? 'prefix' : 'alphabetic';
    if (kind === 'alphabetic' && round % 2) words.sort();
    if (round % 20 === 0) words[0] = words[1].slice(0, draw(1, 3));
    const costs = { zero: draw(0, 3), one: draw(0, 3) };
    const outcomeCosts = { ...costs, budget: draw(9, 12) };
    const request = {
      weights: words.map(() => draw(1, 9)),
      kind,
      maxOnes: draw(2, 3),
      maxLength: draw(3, 5),
      outcomeCosts,
    };
    const keeps = (word) =>
      onesIn(word) <= request.maxOnes &&
      word.length <= request.maxLength &&
      priceOf(word, costs) <= outcomeCosts.budget;
    const { faults, suggestion, symbols } = reviewed(request, words);
    for (const fault of faults) {
      const sentence = describeFault(fault, symbols);
      const [first, second] = Array.from(sentence.matchAll(/(\d+) for “s(\d)”/g), ([, word, i]) => {
        expect(words[i]).toBe(word);
        return word;
      });
      const claims = {
        'same as': first === second,
        'start of': first !== second && second?.startsWith(first),
        'comes after': first > second,
        'too many ones': onesIn(first) > request.maxOnes,
        'maximum length': first.length > request.maxLength,
        budget: priceOf(first, costs) > outcomeCosts.budget,
      };
      const claim = Object.keys(claims).find((text) => sentence.includes(text));
      expect(claims[claim], sentence).toBe(true);
      rules.add(claim);
    }
    if (!suggestion) continue;
    moves++;
    const after = suggestion.codewords;
    expect(after.filter((word, i) => keeps(words[i]) && !keeps(word))).toEqual([]);
    if (faults.length > 0) {
      expect(onesIn(after[faults[0].symbol])).toBe(onesIn(faults[0].words[0]) - 1);
    } else {
      expect(reviewed(request, after).faults).toEqual([]);
      const saving = total(request.weights, words, LENGTH) - total(request.weights, after, LENGTH);
      expect(suggestion.sentence).toContain(`to save ${saving}.`);
    }
  }
  expect(rules.size).toBe(6);
  expect(moves).toBeGreaterThan(500);
});

test.each(['length', 'length-then-ones', 'outcome-cost'])(
  'the verdict follows the objective %s',
  (minimize) => {
    const said = new Set();
    for (let round = 0; round < 400; round++) {
      const words = randomCode(draw, draw(2, 5));
      const weights = words.map(() => draw(1, 5));
      const costs = minimize === 'outcome-cost' ? { zero: draw(1, 2), one: draw(1, 4) } : LENGTH;
      const request = { weights, minimize, ...(costs !== LENGTH && { outcomeCosts: costs }) };
      const shown = engine.buildCode(request).codewords;
      const both = (prices) => [words, unpack(shown)].map((list) => total(weights, list, prices));
      const onesDecide = minimize === 'length-then-ones' && new Set(both(LENGTH)).size === 1;
      const [own, best] = both(onesDecide ? ONES : costs);
      const { review, suggestion } = reviewed(request, words);
      const sentence = describeStanding(review, shown, true);
      said.add(sentence.slice(0, 4));
      if (own === best) {
        expect(sentence).toContain('That is optimal.');
        expect(sentence.includes('differs')).toBe(words.join() !== unpack(shown).join());
        expect(suggestion).toBeUndefined();
        continue;
      }
      const [, figure, percent, optimum] =
        /is (\d+), which is (.*)% above the optimum \((\d+)\)/.exec(sentence);
      expect([+figure, +optimum, sentence.includes('as short as possible')]).toEqual([
        own,
        best,
        onesDecide,
      ]);
      expect(percent / 100 / (own / best - 1)).toBeCloseTo(1, 1);
      expect(describeStanding(review, shown, false)).not.toContain('(');
      if (minimize === 'outcome-cost') expect(suggestion).toBeUndefined();
    }
    expect(said.size).toBe(minimize === 'length-then-ones' ? 3 : 2);
  },
);

test('a code is not called optimal, or only as good, against one that is not proven', () => {
  const request = { weights: [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2], maxOnes: 2 };
  const shortcut = { ...request, method: 'paper' };
  const [best, worse] = [request, shortcut].map((each) => engine.buildCode(each).codewords);
  const standing = (words) =>
    describeStanding(reviewed(shortcut, unpack(words)).review, worse, false);
  expect(standing(best)).toBe('That is better than the best code that the solver found.');
  expect(standing(worse)).toBe('That ties with the best code that the solver found.');
});

function encoder(symbols) {
  const weights = Float64Array.from(symbols, () => draw(1, 30));
  const words = engine.buildCode({ weights, maxOnes: 1 }).codewords;
  const table = { symbols: pack(symbols), weights, use: 'table' };
  return {
    weights,
    words: unpack(words),
    run: (typed) => translate(engine, { table, words, ...typed }),
  };
}

test.each([[[...'abcde']], [['cat', 'dog', 'do', 'g']], [['New York', 'New Delhi', 'Rome', 'Ro']]])(
  'Encode counts the bits and ones of a message in %j, and reads its bits back',
  (symbols) => {
    for (let round = 0; round < 50; round++) {
      const { weights, words, run } = encoder(symbols);
      const first = Array.from({ length: draw(1, 12) }, () => draw(0, symbols.length - 1));
      const countsOf = (code) => {
        const bits = first.map((i) => code[i]).join('');
        return { bits: bits.length, ones: onesIn(bits) };
      };
      const decoded = run({ bits: first.map((i) => words[i]).join('') });
      expect(decoded).toMatchObject({
        first,
        symbols: first.length,
        counts: {
          own: countsOf(words),
          huffman: countsOf(unpack(engine.buildCode({ weights }).codewords)),
        },
      });
      expect(run({ message: decoded.message })).toEqual(decoded);
    }
  },
);

test('Encode advises spaces only where they would help', () => {
  const { run } = encoder(['cat', 'dog']);
  expect(() => run({ message: 'cat dogcat' })).toThrow(
    /^Symbol 2 .* Put a space between the symbols\.$/,
  );
  expect(() => run({ message: 'cats' })).toThrow(/“cats”, has no codeword\.$/);
  expect(() => run({ message: 'Dog' })).toThrow('The table has “dog”.');
});
