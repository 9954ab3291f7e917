// A link keeps its tree: up to 256 symbols, an input keeps the codewords that it was released with.
// These inputs have many optimal codes, and each digest is that of the released choice.

import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { loadEngine } from '../../wasm/engine.js';
import { unpack } from '../../wasm/packed.js';
import { costlyZeroRequest } from '../costlyZero.js';
import { weightsOf } from '../weights.js';
import { solver } from './support.js';

const hashOf = (codewords) =>
  createHash('sha256').update(codewords.join()).digest('hex').slice(0, 12);
const digestOf = (request) => hashOf(solver.buildCode(request).codewords);

test.each([
  ['zipf', { maxOnes: 2 }, '2ffbde0a0c3a'],
  ['zipf', { maxOnes: 3, maxLength: 14 }, '887dfae4a621'],
  ['zipf', { outcomeCosts: { zero: 1, one: 3, budget: 19 } }, '73957b70ab73'],
  ['uniform', { maxOnes: 2 }, 'dc0516630c2f'],
  ['uniform', { maxOnes: 3, maxLength: 14 }, 'c918df285866'],
  ['uniform', { outcomeCosts: { zero: 1, one: 3, budget: 19 } }, '057d31a9eeab'],
  ['log-normal', { maxOnes: 2 }, 'd47c24d9a665'],
  ['log-normal', { maxOnes: 3, maxLength: 14 }, '845a32f8d825'],
  ['log-normal', { outcomeCosts: { zero: 1, one: 3, budget: 19 } }, 'cb5854489fce'],
  ['geometric', { maxOnes: 2 }, '44123f32ab68'],
  ['geometric', { maxOnes: 3, maxLength: 14 }, 'a70b7e71e8da'],
  ['geometric', { outcomeCosts: { zero: 1, one: 3, budget: 19 } }, 'ad6ed64ce690'],
])(
  'small weights made from the %s family keep their codewords under %j',
  (family, limits, digest) => {
    const weights = weightsOf(family, 250).map((weight) => 1 + (weight % 50));
    expect(digestOf({ weights, ...limits })).toBe(digest);
  },
);

// From seed 35 on, the level search needs many mixes to reach the least cost.
test.each([
  [1, '23976d226d40'],
  [2, 'b9b3ce3821ce'],
  [3, 'ba1471c040d8'],
  [4, '5b73307e4848'],
  [35, '712136b80718'],
  [123, '42c06768f45d'],
  [144, '5ff9465f4f55'],
  [160, 'baa3eb539495'],
  [254, 'd3b1df25ebcb'],
  [258, 'a75d1cb4e728'],
  [264, 'cce6d543d9b0'],
  [288, '78dc59a6538b'],
  [357, '5bba584d114a'],
  [384, '8c40a6d4ab0f'],
])('a costly 0 keeps its codewords, seed %i', (seed, digest) => {
  expect(digestOf(costlyZeroRequest(seed))).toBe(digest);
});

test('the page keeps the codewords of a costly 0 that takes the level search long', async () => {
  const { codewords } = (await loadEngine()).buildCode(costlyZeroRequest(196));
  expect(hashOf(unpack(codewords))).toBe('a1e50463697b');
});
