// What the page says about an objective or a frontier must be true.

import { expect, test } from 'vitest';
import { loadEngine } from '../../../wasm/engine.js';
import { unpack } from '../../../wasm/packed.js';
import { cornersInView, plotFrontier } from '../../../web/drawing/frontierChart.js';
import { fieldsOf } from '../../../web/links/fields.js';
import { readSaved, writeSaved } from '../../../web/links/saved.js';
import { formatNumber, formatPercent } from '../../../web/model/format.js';
import { lengthRules } from '../../../web/model/rules.js';
import { cornerSettings, rulesOf } from '../../../web/state/request.js';
import { perform } from '../../../web/tasks/index.js';
import { headlineOf } from '../../../web/views/code/headlineText.js';
import {
  cornerNames,
  describeFreeLimit,
  describeFrontier,
} from '../../../web/views/code/tradeOffText.js';
import { seeded, weightsOf } from '../../weights.js';
import { utf8 } from '../input/support.js';
import { stateWith } from '../links/support.js';

const core = await loadEngine();

function build(weights, settings, timeLimitMs) {
  const { rules } = rulesOf(stateWith(settings));
  const output = core.buildCode({ weights, ...rules, timeLimitMs });
  return { input: { table: { weights }, rules }, output };
}

const sumOver = (weights, { codewords }, size) =>
  unpack(codewords).reduce((sum, word, i) => sum + weights[i] * size(word), 0);
const onesIn = (word) => word.replaceAll('0', '').length;

const CASES = Array.from({ length: 60 }, (_, seed) => {
  const random = seeded(seed);
  const draw = (count) => Math.floor(random() * count);
  const weights = Array.from(
    { length: 1 + draw(12) },
    (_, i) => draw(seed % 3 ? 30 : 3) + (i ? 0 : 1),
  );
  const settings = { kind: ['prefix', 'alphabetic'][draw(2)], ones: ['1', '2', '3', ''][draw(4)] };
  const corners = core.frontier({ weights, ...rulesOf(stateWith(settings)).rules });
  return { weights, settings, corners, zero: draw(4), one: draw(6) };
});

test('the headline claims the fewest ones only where they are minimised', () => {
  for (const { weights, settings, corners } of CASES) {
    const plain = headlineOf(build(weights, settings));
    expect(plain.sentence).not.toContain('fewest');
    expect(Object.keys(plain.facts)).toContain('Ones (not minimised)');

    const built = build(weights, { ...settings, minimize: 'length-then-ones' });
    const { sentence, value, facts } = headlineOf(built);
    expect(sentence).toMatch(/^Of the shortest .* this has the fewest ones\./);
    expect(sumOver(weights, built.output, onesIn)).toBe(corners[0].ones);
    expect(value).toBe(plain.value);
    expect(Number(facts['Average ones'])).toBeCloseTo(corners[0].averageOnes, 2);
    // What the limit costs, and the figure with no limit, do not depend on the ones.
    expect(sentence.split('. ').at(-1)).toBe(plain.sentence.split('. ').at(-1));
    expect(facts.Huffman ?? facts['Hu–Tucker']).toBe(
      plain.facts.Huffman ?? plain.facts['Hu–Tucker'],
    );
  }
});

test('the headline gives the sending cost of the codewords that are shown', () => {
  for (const { weights, settings, zero, one } of CASES) {
    const built = build(weights, {
      ...settings,
      minimize: 'outcome-cost',
      cost0: `${zero}`,
      cost1: `${one}`,
    });
    const total = sumOver(
      weights,
      built.output,
      (word) => zero * word.length + (one - zero) * onesIn(word),
    );
    const { sentence, value, facts } = headlineOf(built);
    expect(sentence).toContain(`costs less to send, when a 0 costs ${zero} and a 1 costs ${one}.`);
    expect(sentence).not.toMatch(/shortest|NaN|undefined/);
    expect(facts['Total sending cost']).toBe(formatNumber(total));
    expect(Number(value)).toBeCloseTo(total / weights.reduce((a, b) => a + b), 2);
  }
});

test.each(['length', 'length-then-ones', 'outcome-cost'])(
  '%s: an unproven code claims nothing',
  (minimize) => {
    const built = build(
      weightsOf('zipf', 20_000),
      { kind: 'alphabetic', ones: '', minimize, cost1: '3' },
      0,
    );
    const { sentence, facts } = headlineOf(built);
    expect(sentence).toContain('ran out of time');
    expect(sentence).toContain(
      minimize === 'outcome-cost' ? 'least total sending cost' : 'least total cost',
    );
    expect(sentence + Object.keys(facts)).not.toMatch(/shortest|fewest|costs less|Hu–Tucker/);
  },
);

test('opening a corner builds a code with its bits and ones', () => {
  for (const { weights, settings, corners } of CASES) {
    expect(new Set(cornerNames(corners)).size).toBe(corners.length);
    corners.forEach(({ cost, ones }, index) => {
      const opened = { ...settings, budget: '1', ...cornerSettings(corners, index) };
      expect(build(weights, opened).output).toMatchObject({ cost, ones });
    });
  }
});

test('the frontier says how many ones this code could save, and only if it could', () => {
  let savings = 0;
  for (const { weights, settings, corners } of CASES) {
    const { output } = build(weights, settings);
    const ones = sumOver(weights, output, onesIn);
    const text = describeFrontier(corners, output, false);
    const saving = /sends (.*) fewer ones/.exec(text)?.[1];
    expect(saving).toBe(
      ones > corners[0].ones ? formatPercent(1 - corners[0].ones / ones) : undefined,
    );
    expect(text).toContain(corners.length > 1 ? `${corners.length} corners` : 'one code has both');
    if (saving) savings++;
  }
  expect(savings).toBeGreaterThan(5);
});

test('an unfinished frontier or trade-off claims nothing', () => {
  const request = { weights: weightsOf('zipf', 20_000), kind: 'alphabetic', timeLimitMs: 0 };
  expect(describeFrontier(core.frontier(request), undefined, false)).toContain('did not finish');
  expect(describeFreeLimit('alphabetic', core.tradeOff(request))).toBe('');
});

test('the limit adds no bits from the D that is named, and adds some before it', () => {
  for (const {
    weights,
    settings: { kind },
  } of CASES) {
    const named = Number(
      /(\d+) or more/.exec(describeFreeLimit(kind, core.tradeOff({ weights, kind })))[1],
    );
    const costAt = (maxOnes) => core.buildCode({ weights, kind, maxOnes }).cost;
    expect(costAt(named)).toBe(costAt(undefined));
    if (named > 1) expect(costAt(named - 1)).toBeGreaterThan(costAt(undefined));
  }
});

test('the chart keeps its points and labels inside the picture', () => {
  for (const { weights, settings, corners } of CASES) {
    const unlimited = core.frontier({ weights, kind: settings.kind });
    const chart = { name: 'D = 2', corners, unlimited, present: build(weights, settings).output };
    const { spots, labels } = plotFrontier(chart, 330, 250);
    expect(spots).toHaveLength(cornersInView(chart).length);
    for (const axis of ['bits', 'ones'])
      expect(labels.some(({ key }) => key.startsWith(axis))).toBe(true);
    for (const { x, y } of [...spots, ...labels])
      expect(Math.min(x, y, 330 - x, 250 - y)).toBeGreaterThan(0);
  }
});

test('the task passes on its corners as it finds them', async () => {
  const sizes = [];
  const watch = {
    timeLimitMs: Infinity,
    onProgress() {},
    onPartial: ({ length }) => sizes.push(length),
  };
  const table = { weights: [12, 9, 10, 11, 14, 16, 15, 13] };
  const { output } = await perform(
    'frontier',
    { table, rules: { kind: 'prefix', maxOnes: 2 } },
    watch,
  );
  expect(output).toHaveLength(8);
  expect(sizes.slice(0, 4)).toEqual([1, 2, 3, 4]);
});

test('the tabs about length get the same limits, and no objective', () => {
  for (const budget of ['', '9']) {
    const settings = { cost1: '4', length: '5', budget };
    const { rules } = rulesOf(stateWith({ ...settings, minimize: 'outcome-cost' }));
    expect(lengthRules(rules)).toEqual(rulesOf(stateWith(settings)).rules);
  }
});

test('a saved example keeps its objective and its costs', () => {
  const settings = { minimize: 'outcome-cost', cost0: '2', cost1: '7' };
  expect(readSaved(utf8(writeSaved(fieldsOf(stateWith(settings)))))).toMatchObject(settings);
});
