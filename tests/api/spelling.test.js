import { countSymbols, readWeights, toCsv, toDot, toSvg, toTikz } from 'few-ones';
import { expect, test } from 'vitest';
import { failureOf, solver } from './support.js';

const weights = [5, 4, 3, 2];
const symbols = [...'abcd'];
const codewords = ['1', '01', '001', '000'];
const solving = {
  weights,
  kind: 'prefix',
  method: 'exact',
  minimize: 'length',
  timeLimitMs: 9000,
  onProgress() {},
};
const limited = {
  ...solving,
  maxOnes: 1,
  maxLength: 3,
  outcomeCosts: { zero: 1, one: 2, budget: 9 },
};
const code = { symbols, weights, codewords };
const table = { type: 'table', symbols, weights, maxOnes: 2, blanks: [{ i: 1, j: 4, w: 1 }] };

/** For each call, lists of valid arguments. Together they use all of its options. */
const CALLS = {
  buildCode: [[limited]],
  certify: [[{ ...limited, symbols }]],
  averageStrategy: [[limited]],
  tradeOff: [[solving]],
  frontier: [[{ ...limited, withCodewords: true, onCorners() {} }]],
  checkLengths: [[{ lengths: [1, 2, 2], maxOnes: 1 }]],
  searchGame: [[{ n: 9, maxOnes: 1 }]],
  playGame: [[{ n: 9, maxOnes: 1, answers: '0' }]],
  exercise: [[{ type: 'ones', level: 1, seed: 1 }]],
  mark: [
    [{ exercise: { type: 'ones', kind: 'prefix', weights, maxOnes: 1 }, answer: { codewords } }],
    [{ exercise: { type: 'lengths', lengths: [1, 1, 1] }, answer: { codewords: null, length: 1 } }],
    [{ exercise: table, answer: { cells: [35] } }],
    [{ exercise: { type: 'decode', symbols, codewords, bits: '1' }, answer: { message: 'a' } }],
    [{ exercise: { type: 'eggs', floors: 6, maxOnes: 2 }, answer: { drops: [3] } }],
  ],
  readWeights: [['a 3\nb 2', { reading: '', encoding: 'utf-8' }]],
  countSymbols: [['abba', 'characters', { encoding: 'utf-8' }]],
  toSvg: [[code]],
  toTikz: [[code]],
  toDot: [[code]],
  toCsv: [[code, { plain: true }]],
};
const PACKAGE = { ...solver, countSymbols, readWeights, toCsv, toDot, toSvg, toTikz };
const call = (name, args) => PACKAGE[name](...args);

function spellingsOf(name) {
  const parted = (separator) =>
    name.replace(/[A-Z]/g, (letter) => separator + letter.toLowerCase());
  const capital = name[0].toUpperCase() + name.slice(1);
  const all = [name.toLowerCase(), capital, parted('_'), parted('-'), parted('_').toUpperCase()];
  return [...new Set(all)].filter((spelling) => spelling !== name);
}

/** Each copy of a value in which one key, at any depth, is misspelt. */
function* misspelt(value) {
  if (typeof value !== 'object' || value === null) return;
  for (const [name, inner] of Object.entries(value)) {
    const isList = Array.isArray(value);
    for (const found of misspelt(inner)) {
      const copy = isList ? value.with(Number(name), found.copy) : { ...value, [name]: found.copy };
      yield { ...found, copy };
    }
    if (isList) continue;
    const { [name]: _, ...others } = value;
    for (const wrong of spellingsOf(name))
      yield { name, wrong, copy: { ...others, [wrong]: inner } };
  }
}

test('every call of the solver is listed here', () => {
  expect(Object.keys(CALLS)).toEqual(expect.arrayContaining(Object.keys(solver)));
});

test.each(Object.entries(CALLS))('%s refuses each misspelt option by name', (method, lists) => {
  for (const args of lists) {
    expect(call(method, args)).toBeDefined();
    const cases = [...misspelt(args)];
    expect(cases.length).toBeGreaterThan(1);
    for (const { name, wrong, copy } of cases) {
      expect(failureOf(() => call(method, copy))).toEqual({
        code: 'invalid-input',
        message: `The option ${wrong} must be spelt ${name}.`,
      });
    }
  }
});

test('a limit that no task takes is refused in any spelling', () => {
  const exercise = { type: 'huffman', weights, max_length: 2 };
  expect(failureOf(() => solver.mark({ exercise, answer: { codewords } })).message).toContain(
    'maxLength',
  );
});

test('other unknown keys are ignored, so that a whole table can be passed', () => {
  const read = readWeights('a 45\nb 13\nc 12\nd 16\ne 9\nf 5');
  expect(solver.buildCode({ ...read, maxOnes: 1, title: 'x' }).cost).toBe(234);
});

test.each(['buildCode', 'certify', 'tradeOff', 'frontier', 'averageStrategy'])(
  '%s refuses an onProgress that is no function',
  (name) => {
    for (const onProgress of [1, 'log', {}, false]) {
      expect(failureOf(() => solver[name]({ weights, onProgress }))).toEqual({
        code: 'invalid-input',
        message: expect.stringContaining('onProgress must be a function'),
      });
    }
    expect(solver[name]({ weights, onProgress: null })).toEqual(solver[name]({ weights }));
  },
);
