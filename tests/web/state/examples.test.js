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
const paper = readFileSync('docs/paper.md', 'utf8');
const linked = (name) => readLink(new RegExp(`^\\[${name}\\]: [^#]*(.*)`, 'm').exec(paper)[1]);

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

test('the counterexample to Theorem 2', async () => {
  for (const state of [example('The 11-symbol'), linked('theorem2')]) {
    const request = await requestOf(state);
    expect(solver.buildCode(request).cost).toBe(48);
    expect(solver.buildCode({ ...request, method: 'paper' }).cost).toBe(49);
  }
});

test('halving weights need 7 ones in order, and 1 otherwise', async () => {
  for (const state of [example('Halving'), linked('dyadic')]) {
    expect(await costsOf(state)).toHaveLength(7);
    expect(await costsOf(state, 'prefix')).toHaveLength(1);
  }
});

test.each([
  ['The paper’s Example', 'example1', true, true],
  ['Inequality holds', 'lemma2', true, false],
  ['Inequality fails', 'lemma3', false, true],
])('%s', (title, link, holds, exists) => {
  for (const state of [example(title), linked(link)]) {
    expect(reportOf(state)).toMatchObject({ exists, paper: { holds } });
  }
});

test('the paper’s page gives the results that its links lead to', async () => {
  const built = async (name, method) =>
    solver.buildCode({ ...(await requestOf(linked(name))), method });
  const [steps, costs] = [await built('steps'), await built('costs')];
  const sorted = await built('costs', 'paper');
  for (const result of [
    `${steps.codewords.join(', ')}, at a cost of ${steps.cost}`,
    `${costs.codewords.join(', ')} costs ${costs.cost}. The paper's method gives ${sorted.cost}`,
    reportOf(linked('example1')).paper.codewords.join(', '),
    (await costsOf(linked('dyadic'))).join(', '),
  ]) {
    expect(paper).toContain(result);
  }
  const stuck = { exists: true, paper: { holds: true, codewords: null } };
  expect(reportOf(linked('stuck'))).toMatchObject(stuck);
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
  expect(links.length).toBeGreaterThan(10);
  for (const link of links) expect(await tableIn(readLink(link)), link).toBeDefined();
});
