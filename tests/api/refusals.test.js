// The checker accepts no false claim, whatever the hints are.

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import {
  certificatesFor,
  costOf,
  draws,
  keeps,
  runScript,
  seededCertificates,
  seededRequest,
  verdicts,
  withWords,
} from './proofs.js';
import { onesIn, solver } from './support.js';

/** The leaves of every full tree with n of them, from left to right. */
function* trees(n) {
  if (n === 1) yield [''];
  for (let left = 1; left < n; left++) {
    for (const zero of trees(left)) {
      for (const one of trees(n - left)) {
        yield [...zero.map((word) => `0${word}`), ...one.map((word) => `1${word}`)];
      }
    }
  }
}

/** One code for each cost that a tree within the limits can have, the cheapest first. */
function codesByCost(request, shapes) {
  const { kind, weights } = request;
  const heaviestFirst = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);
  const codes = new Map();
  for (const leaves of shapes.filter((words) => words.every((word) => keeps(request, word)))) {
    const byLength = leaves.toSorted((a, b) => a.length - b.length);
    const words =
      kind === 'prefix' ? weights.map((_, i) => byLength[heaviestFirst.indexOf(i)]) : leaves;
    codes.set(costOf(weights, words), words);
  }
  return [...codes].sort(([a], [b]) => a - b).map(([, words]) => words);
}

/** The given prices scaled, cut, shifted and shaken, and some of no meaning at all. */
function damaged({ weights, hints: { prices } }, draw) {
  const heaviest = 2 ** 24 * Math.max(...weights);
  const spelt = (list) => list.map((price) => String(BigInt(Math.round(price))));
  const lists = prices.flatMap((list) => [
    list.map((price) => price * draw(0, 4)),
    list.map((price) => price * (1 + draw(-9, 9) / 1000)),
    list.slice(0, draw(0, list.length)),
    list.slice(draw(1, 2)),
  ]);
  for (let i = 0; i < 3; i++) {
    lists.push(Array.from({ length: draw(0, 20) }, () => heaviest * draw(0, 2) * 2 ** draw(-9, 3)));
  }
  return [...prices, ...lists.map(spelt)];
}

test.each(['prefix', 'alphabetic'])('%s verdicts agree with a list of all trees', (kind) => {
  const shapes = Array.from({ length: 10 }, (_, n) => [...trees(n)]);
  const claims = [];
  const wanted = [];
  for (let seed = 0; seed < 500; seed++) {
    const request = seededRequest(kind, seed, 9);
    const hints = certificatesFor(request)[0]?.hints;
    if (!hints) continue;
    const mixed = { ...hints, prices: damaged({ ...request, hints }, draws(seed)) };
    const codes = codesByCost(request, shapes[request.weights.length]).slice(0, 3);
    for (const [rank, words] of codes.entries()) {
      for (const given of [hints, mixed, { ignore: hints.ignore }]) {
        claims.push(withWords({ ...request, hints: given }, words));
        wanted.push(rank === 0 ? 'PROVEN' : 'NOT PROVEN: a cheaper code exists');
      }
    }
  }
  expect(claims.length).toBeGreaterThan(1500);
  expect(verdicts(claims).map((line, i) => line.slice(0, wanted[i].length))).toEqual(wanted);
});

test.each([
  ['prefix', 400, 60],
  ['alphabetic', 150, 30],
])(
  'the %s optimum of slightly tighter limits is refused where it costs more',
  (kind, seeds, most) => {
    const claims = seededCertificates(kind, seeds, most).flatMap((best, seed) => {
      const costs = best.outcomeCosts;
      const tighter = [
        { maxOnes: Math.max(...best.codewords.map(onesIn)) - 1 },
        { maxLength: Math.max(...best.codewords.map((word) => word.length)) - 1 },
        costs && { outcomeCosts: { ...costs, budget: Math.max(0, costs.budget - 1) } },
      ];
      return tighter
        .flatMap((limit) => certificatesFor({ ...best, ...limit }))
        .filter(({ cost }) => cost > best.cost)
        .flatMap(({ codewords, hints }) => {
          // Its own prices prove it under the tighter limits, so they are the likeliest to mislead.
          const prices = [...hints.prices, ...damaged(best, draws(seed))];
          const claim = withWords(best, codewords);
          return [claim, { ...claim, hints: { ...best.hints, prices } }];
        });
    });
    expect(claims.length).toBeGreaterThan(seeds);
    expect(verdicts(claims).filter((line) => !line.includes('a cheaper code exists'))).toEqual([]);
  },
);

test.each([[[2, 2, 3, 12, 23, 33, 44, 69]], [[1, 1, 1, 3, 7, 8, 8, 13, 62, 66, 122]]])(
  'of two ways to one state, the cheaper counts: %j',
  (weights) => {
    const request = { kind: 'prefix', weights, maxLength: 5 };
    const [, second] = codesByCost(request, [...trees(weights.length)]);
    expect(verdicts([withWords(request, second)])[0]).toContain('a cheaper code exists');
  },
);

const weights = [1, 1, 1, 1, 1, 1, 1, 1, 2, 2, 2];
const good = solver.certify({ weights, maxOnes: 2 });
const first = (word) => withWords(good, good.codewords.with(0, word));
const papers = withWords(
  good,
  solver.buildCode({ weights, maxOnes: 2, method: 'paper' }).codewords,
);
const comb = solver.certify({ weights: [5, 5, 4, 4], maxOnes: 1 });

test.each([
  ['the paper’s code', papers, 'a cheaper code exists'],
  ['the same, said to cost less', { ...papers, cost: 48 }, 'the code costs 49'],
  ['the same, with no hints', { ...papers, hints: undefined }, 'a cheaper code exists'],
  ['a needless bit', first(`${good.codewords[0]}0`), 'a cheaper code exists'],
  ['a lone symbol with two bits', withWords(solver.certify({ weights: [3] }), ['00']), 'cheaper'],
  ['a codeword twice', first(good.codewords[1]), 'starts another'],
  ['a codeword that starts another', first('0'), 'starts another'],
  ['an empty codeword', first(''), '0s and 1s'],
  ['a third letter', first('2'), '0s and 1s'],
  ['a codeword that is a list', first(['0', '0', '0', '0']), 'cannot be used'],
  ['a missing codeword', withWords(good, good.codewords.slice(1)), 'needs one codeword'],
  ['no symbols', { ...good, weights: [], codewords: [], cost: 0 }, 'needs one codeword'],
  ['too many ones', { ...good, maxOnes: 1 }, 'breaks a limit'],
  ['the same, to be ignored', { ...good, maxOnes: 1, hints: { ignore: ['maxOnes'] } }, 'breaks'],
  ['a limit of 0', { ...good, maxOnes: 0 }, 'breaks a limit'],
  ['too long a word', { ...good, maxLength: 3 }, 'breaks a limit'],
  [
    'a codeword over the budget',
    { ...good, outcomeCosts: { zero: 1, one: 2, budget: 5 } },
    'breaks a limit',
  ],
  ['a broken order', { ...good, kind: 'alphabetic' }, 'out of order'],
  ['an unknown kind', { ...good, kind: 'tall' }, 'kind of code'],
  ['a limit that was needed', { ...comb, hints: { ignore: ['maxOnes'] } }, 'within the limits []'],
  ['a looser limit', { ...comb, maxOnes: 2 }, 'a cheaper code exists'],
  ['limits of two minds', { ...comb, outcomeCosts: { zero: 2, one: 1, budget: 6 } }, 'letters'],
  ['a negative weight', { ...good, weights: weights.with(0, -1), cost: 40 }, 'negative'],
  [
    'a negative cost of a 0',
    { ...good, outcomeCosts: { zero: -1, one: 1, budget: 9 } },
    'negative',
  ],
  ['a negative price', { ...papers, hints: { prices: [[0, -(2 ** 40)]] } }, 'negative'],
  ['a price that is no number', { ...papers, hints: { prices: [['nan']] } }, 'not whole'],
  ['a price that is not whole', { ...papers, hints: { prices: [[0.5]] } }, 'not whole'],
  ['hints of another shape', { ...papers, hints: [1] }, 'cannot be used'],
])('the script refuses %s', (_, claim, fault) => {
  const { status, stdout, stderr } = runScript(claim);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/^NOT PROVEN: .*\n$/);
  expect(stderr).toContain(fault);
});

test.each([
  [[], 'name a certificate'],
  [['missing.json'], 'FileNotFoundError'],
  [['README.md'], 'JSONDecodeError'],
])('the checker alone, given %j, proves nothing', (args, fault) => {
  const run = spawnSync('python3', ['core/proof/check.py', ...args], { encoding: 'utf8' });
  expect(run).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(fault) });
});
