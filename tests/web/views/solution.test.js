// A solution starts from the student's attempt, and its steps do what their sentences say.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { questionOf } from '../../../web/model/exercises.js';
import {
  codeSolution,
  decodeSolution,
  eggsSolution,
  lengthsSolution,
  tableSolution,
} from '../../../web/tasks/solutions.js';
import {
  cellStep,
  compareCodes,
  droppingStep,
  placingSteps,
  readingStep,
} from '../../../web/views/practice/solutions/wording.js';
import { randomCode } from '../../codes.js';
import { seeded } from '../../weights.js';

const engine = await loadEngine();
const random = seeded(19);
const draw = (low, high) => low + Math.floor(random() * (high - low + 1));
const taskOf = (type, seed) => engine.exercise({ type, level: 1 + (seed % 3), seed });
const onesIn = (word) => word.replaceAll('0', '').length;
const wordsOf = (length) =>
  Array.from({ length: 2 ** length }, (_, i) => i.toString(2).padStart(length, '0'));

test('the best tree is right, and exactly the symbols of other lengths are marked', () => {
  for (let seed = 0; seed < 300; seed++) {
    const exercise = taskOf(['huffman', 'ones', 'alphabetic'][draw(0, 2)], seed);
    const own = randomCode(draw, exercise.symbols.length);
    const solved = codeSolution(engine, { exercise, answer: { codewords: own } });
    const { codewords, cost, differing } = solved;
    expect(engine.assess({ exercise, answer: { codewords } }).finding).toMatchObject({
      is: 'best-code',
      cost,
    });
    expect(differing).toEqual([...own.keys()].filter((i) => own[i].length !== codewords[i].length));
    const named = /symbols?: (.*)\.$/.exec(compareCodes(exercise.symbols, solved))?.[1].split(', ');
    expect(named ?? []).toEqual(differing.map((i) => exercise.symbols[i]));
  }
});

test('a tie is never marked as a difference', () => {
  const exercise = {
    type: 'ones',
    symbols: [...'abcd'],
    weights: [1, 1, 1, 1],
    kind: 'prefix',
    maxOnes: 1,
  };
  const solve = (text) =>
    codeSolution(engine, { exercise, answer: { codewords: text.split(' ') } });
  for (const text of ['1 01 001 000', '000 1 001 01']) {
    expect(solve(text)).toMatchObject({ codewords: text.split(' '), differing: [] });
  }
  for (const text of ['0 10 110 111', '111 110 10 0', '110 0 111 10']) {
    expect(compareCodes(exercise.symbols, solve(text))).toContain('Your lengths are the same');
  }
  expect(compareCodes(exercise.symbols, solve('0 1 2 3'))).toBe('Your tree is not finished.');
});

test('a tree of the right shape is kept, and only the misplaced symbols move', () => {
  const answer = { codewords: ['100', '101', '00', '01', '11'] };
  const exercise = engine.exercise({ type: 'huffman', level: 1, seed: 1 });
  expect(exercise.weights).toEqual([10, 9, 12, 6, 12]);
  expect(codeSolution(engine, { exercise, answer }).codewords).toEqual([
    '01',
    '101',
    '00',
    '100',
    '11',
  ]);
});

test('the question on lengths is the one that is marked', () => {
  const exercise = { type: 'lengths', symbols: [...'abcd'], lengths: [1, 1, 5, 5], maxOnes: 1 };
  expect(questionOf(exercise)[1]).toContain(
    'the smallest L such that the codewords of length L or less cannot all be placed',
  );
  expect(lengthsSolution(engine, { exercise }).shortfall).toBe(5);
});

test('given lengths take the free nodes with the most ones, until none is left', () => {
  let infeasible = 0;
  for (let seed = 0; seed < 150; seed++) {
    const exercise = taskOf('lengths', seed);
    const solved = lengthsSolution(engine, { exercise });
    const taken = solved.placed.filter(Boolean);
    for (const { length, sentence } of placingSteps(exercise, solved)) {
      const wanted = exercise.lengths.filter((each) => each === length).length;
      const here = taken.filter((word) => word.length === length);
      const free = wordsOf(length).filter(
        (node) => onesIn(node) <= exercise.maxOnes && !taken.some((word) => node.startsWith(word)),
      );
      expect(sentence).toContain(`Length ${length} has ${wanted} codeword`);
      expect(sentence.includes('too few')).toBe(here.length + free.length < wanted);
      if (sentence.includes('too few')) infeasible++;
      else expect(here).toHaveLength(wanted);
      if (sentence.includes('most ones')) {
        expect(Math.min(...here.map(onesIn))).toBeGreaterThanOrEqual(Math.max(...free.map(onesIn)));
      }
    }
  }
  expect(infeasible).toBeGreaterThan(20);
});

test('each blank is the weight of its symbols plus the two cells of its split', () => {
  for (let seed = 0; seed < 30; seed++) {
    const exercise = taskOf('table', seed);
    const { symbols, weights, blanks } = exercise;
    const cost = (i, j, maxOnes) =>
      i === j
        ? 0
        : engine.buildCode({ weights: weights.slice(i - 1, j), kind: 'alphabetic', maxOnes }).cost;
    const values = blanks.map(({ i, j, w }) => cost(i, j, w));
    const cells = values.map((value, at) => [value + 1, NaN, value][at % 3]);
    for (const [at, solved] of tableSolution(engine, { exercise, answer: { cells } }).entries()) {
      const { i, j, w } = blanks[at];
      const sentence = cellStep(exercise, blanks[at], solved);
      const k = symbols.indexOf(/before “(.)”/.exec(sentence)[1]) + 1;
      const parts = [
        weights.slice(i - 1, j).reduce((a, b) => a + b),
        cost(i, k - 1, w),
        cost(k, j, w - 1),
      ];
      expect(sentence).toContain(`C(${i},${j},${w}) = ${parts.join(' + ')} = ${values[at]}.`);
      expect(parts[0] + parts[1] + parts[2]).toBe(values[at]);
      expect(sentence.includes('only allowed')).toBe(w === 1);
      expect(/is (right|wrong)/.exec(sentence)?.[1]).toBe(['wrong', undefined, 'right'][at % 3]);
    }
  }
});

test('a message is explained from its first wrong symbol', () => {
  const exercise = taskOf('decode', 3);
  const { message } = decodeSolution(engine, { exercise });
  const wordOf = (symbol) => exercise.codewords[exercise.symbols.indexOf(symbol)];
  expect(message.map(wordOf).join('')).toBe(exercise.bits);
  const solved = decodeSolution(engine, {
    exercise,
    answer: { message: message.with(2, message[1]) },
  });
  expect(solved.rightSymbols).toBe(2);
  expect([1, 2, 3].map((at) => readingStep(exercise, solved, at))).toEqual([
    `The path ${wordOf(message[1])} leads from the root to “${message[1]}”, as in your message.`,
    `You read “${message[1]}” here, but the path ${wordOf(message[2])} leads from the root to “${message[2]}”.`,
    `The path ${wordOf(message[3])} leads from the root to “${message[3]}”.`,
  ]);
});

test('a game keeps the good drops, and goes on from the highest floor that the drops left allow', () => {
  const reach = (drops, eggs) =>
    drops > 0 && eggs > 0 ? 1 + reach(drops - 1, eggs - 1) + reach(drops - 1, eggs) : 0;
  let keptInAll = 0;
  for (let seed = 0; seed < 150; seed++) {
    const exercise = taskOf('eggs', seed);
    const own = [draw(1, 9), draw(1, exercise.floors)].slice(0, draw(0, 2));
    const solved = eggsSolution(engine, { exercise, answer: { drops: own } });
    const { drops, kept, standings } = solved;
    expect(engine.assess({ exercise, answer: { drops } }).right).toBe(true);
    const { finding } = engine.assess({ exercise, answer: { drops: own } });
    expect(drops.slice(0, kept)).toEqual(own.slice(0, finding.drop));
    keptInAll += kept;
    for (let at = kept; at < drops.length; at++) {
      const { low, high, eggs } = standings[at];
      const sentence = droppingStep(solved, at);
      expect(drops[at]).toBe(low + reach(drops.length - at - 1, eggs - 1));
      expect(sentence).toContain(`Drop from floor ${drops[at]},`);
      expect(sentence.includes(`floor ${own[at]} lost the game`)).toBe(at === finding.drop);
      expect(sentence.includes('the only floor')).toBe(high - low === 1);
      if (sentence.includes('lowest unknown')) expect([drops[at], eggs]).toEqual([low, 1]);
    }
  }
  expect(keptInAll).toBeGreaterThan(10);
});
