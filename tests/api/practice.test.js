import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lineOf, TYPES } from './exercises.js';
import { failureOf, solver } from './support.js';

const symbols = [...'abcd'];
const code = { type: 'ones', symbols, weights: [5, 4, 3, 2], maxOnes: 1 };
const huffman = { type: 'huffman', symbols, weights: [9, 4, 3, 2] };
const ordered = { ...huffman, type: 'alphabetic', maxOnes: 2 };
const lengths = { type: 'lengths', lengths: [2, 2, 2, 3], maxOnes: 1 };
const table = { ...code, type: 'table', maxOnes: 2, blanks: [{ i: 1, j: 4, w: 1 }] };
const message = {
  type: 'decode',
  symbols: ['a', 'b', 'ab'],
  codewords: ['0', '10', '11'],
  bits: '01011',
};
const eggs = { type: 'eggs', floors: 6, maxOnes: 2 };
const words = (text) => ({ codewords: text.split(' ') });

test('a type, a level and a seed give the task that the native build gives', () => {
  const pinned = readFileSync(new URL('../core/seeds.txt', import.meta.url), 'utf8');
  const lines = [...pinned.matchAll(/^(\d) (\d) (\d+): (.*)$/gm)];
  expect(lines.length).toBeGreaterThanOrEqual(84);
  for (const [, type, level, seed, line] of lines) {
    const task = solver.exercise({ type: TYPES[type], level: Number(level), seed: Number(seed) });
    expect(lineOf(task)).toBe(line);
    expect(JSON.parse(JSON.stringify(task))).toStrictEqual(task);
  }
});

test('a table gives every cell but its blanks', () => {
  const { weights, blanks, given } = solver.exercise({ type: 'table', level: 3, seed: 1 });
  expect(new Set([...blanks, ...given].map(({ i, j, w }) => `${i}${j}${w}`)).size).toBe(30);
  expect(blanks.length + given.length).toBe(30);
  for (const { i, j, w, cost } of given) {
    const part = { weights: weights.slice(i - 1, j), kind: 'alphabetic', maxOnes: w };
    expect(cost).toBe(solver.buildCode(part).cost);
  }
});

test.each([
  [code, words('1 01 000 001'), 'costs 28, and no code that is allowed'],
  [{ ...code, weights: [9, 9, 9, 9] }, words('001 1 01 000'), 'Huffman’s code costs 72'],
  [{ type: 'huffman', weights: [0.1, 0.2, 0.3, 0.3] }, words('000 001 01 1'), 'costs 1.8'],
  [ordered, words('0 100 101 11'), 'costs 34'],
  [lengths, { codewords: null, length: 3 }, 'length 3 or less cannot all be placed'],
  [{ ...lengths, maxOnes: 2 }, words('11 10 01 000'), 'have the lengths'],
  [table, { cells: [35] }, 'least possible cost'],
  [
    { ...table, weights: [0.1, 0.2, 0.3, 0.4] },
    { cells: [0.1 * 3 + 0.2 * 3 + 0.6 + 0.4] },
    'least possible cost',
  ],
  [message, { message: 'a, b ab' }, 'only way to read'],
  [message, { message: ['a', 'b', 'ab'] }, 'only way to read'],
  [eggs, { drops: [3, 5, 6] }, 'You needed 3 drops'],
])('a right answer is told so: %#', (exercise, answer, feedback) => {
  expect(solver.mark({ exercise, answer })).toEqual({
    right: true,
    feedback: expect.stringContaining(feedback),
  });
});

test.each([
  [code, words('1 01 00 001'), '00 for “c” is the start of 001 for “d”'],
  [code, words('1 1 01 00'), '1 for “a” is the same as 1 for “b”'],
  [
    code,
    words('0 11 101 100'),
    'has 2 ones, and the limit is 1. Swap the two branches of the root',
  ],
  [huffman, words('10 0 110 111'), '5 more than the best. Here “a” is heavier than “b”'],
  [
    huffman,
    words('0 10 110 1110'),
    'The node at 111 has only one branch. Move “d” up into its place to save 2.',
  ],
  [ordered, words('1 01 001 000'), '1 for “a” comes after 01 for “b”'],
  [
    { ...ordered, weights: [9, 2, 2, 2], maxOnes: 3 },
    words('00 01 10 11'),
    'Move “b” beside the node at 1 (c, d) to save 5.',
  ],
  [lengths, words('00 01 10 11'), '11 for “s4” has 2 bits, and should have 3'],
  [lengths, { codewords: null, length: 2 }, 'length 2 or less can all be placed'],
  [lengths, { codewords: null, length: 4 }, 'not the smallest such length'],
  [table, { cells: [1] }, 'C(1,4,1) is too low: no code'],
  [table, { cells: [99] }, 'C(1,4,1) is too high'],
  [table, { cells: [21] }, 'lacks the weight'],
  [table, { cells: [28] }, 'take its cost from w = 0'],
  [{ ...table, blanks: [{ i: 1, j: 3, w: 2 }] }, { cells: [21] }, 'splitting before “c”'],
  [
    message,
    { message: 'a ab' },
    'The first symbol is right. The codeword of “ab” is 11, which does not fit from bit 2',
  ],
  [
    message,
    { message: 'a b' },
    'The first 2 symbols are right, but you still have 2 bits to read.',
  ],
  [message, { message: 'a b ab a' }, 'the bits end there'],
  [eggs, { drops: [4, 1, 2, 3] }, 'Drop 1, from floor 4, was too high'],
  [eggs, { drops: [3, 4] }, 'Drop 2, from floor 4, was too low'],
  [{ ...eggs, maxOnes: 1 }, { drops: [1, 3] }, 'Drop 2, from floor 3, broke your last egg'],
  [eggs, { drops: [3] }, '3 floors still unknown'],
])('a wrong answer is told what is wrong: %#', (exercise, answer, feedback) => {
  expect(solver.mark({ exercise, answer })).toMatchObject({
    right: false,
    feedback: expect.stringContaining(feedback),
  });
});

test.each([
  [code, undefined, 'An answer must be an object'],
  [code, { codewords: null, length: 2 }, 'codewords must be an array'],
  [code, words('1 01 001'), 'must be 4, and the answer has 3'],
  [code, words('1 01 0o1 000'), 'The codeword for c must be 0s and 1s, not "0o1"'],
  [code, words('1  001 000'), 'The codeword for b'],
  [lengths, { codewords: null }, 'length must be a whole number'],
  [table, { cells: [] }, 'must be 1, and the answer has 0'],
  [table, { cells: [Number.NaN] }, 'Cell 1 must be a number'],
  [message, { message: 'a x' }, 'Symbol 2 of the message'],
  [message, { message: ' ' }, 'empty'],
  [eggs, { drops: [7] }, 'Drop 1 is not from a floor between 1 and 6'],
  [eggs, { drops: [3, 5, 6, 1] }, 'after the floor has been found'],
  [null, {}, 'exercise must be an object'],
  [{ type: 'toString' }, {}, 'type must be one of huffman'],
  [{ ...code, maxOnes: undefined }, {}, 'maxOnes must be a whole number'],
  [{ ...code, kind: 'alphabetic' }, {}, 'must be "prefix"'],
  [{ ...code, maxLength: 3 }, {}, 'maxLength must be left out'],
  [{ ...huffman, maxOnes: 1 }, {}, 'maxOnes must be left out'],
  [{ ...code, symbols: ['a'] }, {}, 'The number of symbols must be 4'],
  [{ ...code, symbols: [...'abca'] }, {}, 'one of its own'],
  [{ ...code, weights: [1, -1, 1, 1] }, words('1 01 001 000'), 'Weight 2'],
  [{ type: 'huffman', weights: [1] }, words('0'), 'two symbols or more'],
  [{ ...lengths, lengths: [1, 0] }, words('0 1'), 'from 1 up'],
  [{ ...table, blanks: [{ i: 2, j: 2 ** 32 + 2, w: 1 }] }, { cells: [0] }, 'outside the table'],
  [{ ...message, codewords: ['0', '01', '1'] }, { message: 'a' }, 'no prefix code'],
  [{ ...message, bits: '01' }, { message: 'a' }, 'left over'],
])('what has the wrong form is an error: %#', (exercise, answer, said) => {
  expect(failureOf(() => solver.mark({ exercise, answer }))).toEqual({
    code: 'invalid-input',
    message: expect.stringContaining(said),
  });
});

test('a task with no answer, or too large a one, has its own code', () => {
  const codeOf = (exercise, answer) => failureOf(() => solver.mark({ exercise, answer })).code;
  expect(codeOf({ ...code, maxOnes: 0 }, words('1 01 001 000'))).toBe('infeasible');
  expect(codeOf({ ...eggs, maxOnes: 0 }, { drops: [] })).toBe('infeasible');
  expect(codeOf({ ...eggs, floors: 1e12 }, { drops: [] })).toBe('too-large');
  expect(codeOf({ type: 'huffman', weights: Array(1025).fill(1) }, words('0'))).toBe('too-large');
  expect(codeOf(code, words(`1 01 001 ${'0'.repeat(2049)}`))).toBe('too-large');
});

test.each([
  undefined,
  { type: 'tree', level: 1, seed: 1 },
  { type: 'ones', level: 0, seed: 1 },
  { type: 'ones', level: 4, seed: 1 },
  { type: 'ones', level: 1, seed: 2 ** 32 },
  { type: 'ones', level: 1, seed: 0.5 },
  { type: 'ones', level: 1 },
])('no task is drawn for %j', (request) => {
  expect(failureOf(() => solver.exercise(request)).code).toBe('invalid-input');
});
