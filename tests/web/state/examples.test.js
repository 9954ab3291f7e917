// What the examples and the docs tell their readers must be true.

import { readdirSync, readFileSync } from 'node:fs';
import { load } from 'few-ones';
import { expect, test } from 'vitest';
import { readLink } from '../../../web/links/link.js';
import { EXAMPLES } from '../../../web/state/examples.js';
import { rulesOf } from '../../../web/state/request.js';
import { tableIn } from '../links/support.js';

const solver = await load();
const example = (start) => EXAMPLES.find(({ title }) => title.startsWith(start)).state;
const paper = readFileSync('docs/paper.md', 'utf8').replace(/\s+/g, ' ');

async function requestOf(state) {
  return { weights: (await tableIn(state)).weights, ...rulesOf(state).rules };
}

async function costsOf(state, kind = state.kind) {
  return solver.tradeOff({ ...(await requestOf(state)), kind }).map(({ cost }) => cost);
}

const reportOf = ({ lengths, ones }) =>
  solver.checkLengths({ lengths: lengths.split(',').map(Number), maxOnes: Number(ones) });

test('the tables', async () => {
  expect(await costsOf(example('A textbook'))).toEqual([234, 224]);
  expect(await costsOf(example('English'))).toEqual([7076, 4165, 4124]);
  const [one, two, three] = await costsOf(example('Temperatures'));
  expect(one / two).toBeGreaterThan(1.4);
  expect(two / three).toBeLessThan(1.05);
});

test('the counterexample to Theorem 2, and its pictures in the docs', async () => {
  const request = await requestOf(example('The 11-symbol'));
  for (const [method, cost, picture] of [
    ['exact', 48, 'optimal'],
    ['paper', 49, 'shortcut'],
  ]) {
    const code = solver.buildCode({ ...request, method });
    expect(code.cost).toBe(cost);
    const svg = readFileSync(`docs/counterexample/${picture}.svg`, 'utf8');
    const texts = svg.replace(/<\/?tspan.*?>/g, '').split(/<.*?>/);
    expect(texts).toEqual(expect.arrayContaining(code.codewords));
  }
});

test('halving weights need 7 ones in order, and 1 otherwise', async () => {
  expect(await costsOf(example('Halving'))).toHaveLength(7);
  expect(await costsOf(example('Halving'), 'prefix')).toHaveLength(1);
});

test.each([
  ['The paper’s Example', true, true],
  ['Inequality holds', true, false],
  ['Inequality fails', false, true],
])('%s', (title, holds, exists) => {
  expect(reportOf(example(title))).toMatchObject({ exists, paper: { holds } });
});

test('the note on the paper gives the results of its inputs', async () => {
  const steps = solver.buildCode({
    ...(await requestOf(example('A textbook'))),
    kind: 'alphabetic',
  });
  const open = {
    weights: [1, 1, 1, 1, 4, 8],
    maxOnes: 3,
    outcomeCosts: { zero: 2, one: 1, budget: 7 },
  };
  const [best, sorted] = ['exact', 'paper'].map((method) => solver.buildCode({ ...open, method }));
  for (const result of [
    `${steps.codewords.join(', ')}, at a cost of ${steps.cost}`,
    `${best.codewords.join(', ')} costs ${best.cost}. The paper's shortcut gives ${sorted.cost}`,
    reportOf(example('The paper’s Example')).paper.codewords.join(', '),
    (await costsOf(example('Halving'))).join(', '),
  ]) {
    expect(paper).toContain(result);
  }
  const stuck = { exists: true, paper: { holds: true, codewords: null } };
  expect(reportOf({ lengths: '1,4,4,4,4,4,4,4', ones: 2 })).toMatchObject(stuck);
});

test('guess a number', () => {
  const n = Number(example('Guess').n);
  expect([undefined, 2].map((maxOnes) => solver.searchGame({ n, maxOnes }).questions)).toEqual([
    7, 14,
  ]);
});

test('eggs and floors', () => {
  const n = Number(example('Eggs').floors) + 1;
  const drops = (maxOnes) => solver.searchGame({ n, maxOnes }).questions;
  expect([1, 2, 5].map(drops)).toEqual([100, 14, drops(undefined)]);
  const floor = (answers) => solver.playGame({ n, maxOnes: 2, answers }).threshold;
  expect(['', '0', '00'].map(floor)).toEqual([14, 27, 39]);
});

test('every link in the docs opens', async () => {
  const pages = ['README.md', ...readdirSync('docs').map((name) => `docs/${name}`)];
  const text = pages
    .filter((name) => name.endsWith('.md'))
    .map((name) => readFileSync(name, 'utf8'));
  const links = text
    .join('\n')
    .replaceAll('&amp;', '&')
    .match(/#[\w=&,;%]+&v=1/g);
  expect(links.length).toBeGreaterThan(3);
  for (const link of links) expect(await tableIn(readLink(link)), link).toBeDefined();
});
