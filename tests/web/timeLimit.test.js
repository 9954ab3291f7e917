import { expect, test } from 'vitest';
import { perform } from '../../web/tasks/index.js';
import { weightsOf } from '../weights.js';

const input = (method) => ({
  table: { weights: weightsOf('zipf', 2000) },
  rules: { kind: 'prefix', maxOnes: 3 },
  method,
});
const within = (timeLimitMs) => ({ timeLimitMs, onProgress() {} });

test.each(['build', 'tradeOff'])(
  "%s: a code cut short is not shown as the paper's",
  async (task) => {
    expect((await perform(task, input('paper'), within(0))).failure.code).toBe('too-large');
    expect((await perform(task, input('exact'), within(0))).output).toBeDefined();
    expect((await perform(task, input('paper'), within(Infinity))).output).toBeDefined();
  },
);

test('a shortcut that has finished is shown, even if the time limit has passed', async () => {
  // With D = 2 the shortcut needs one short pass, and only the search for its bound is stopped.
  const request = { ...input('paper'), rules: { kind: 'prefix', maxOnes: 2 } };
  const late = await perform('build', request, within(0));
  const unhurried = await perform('build', request, within(Infinity));
  expect(late.output.codewords).toEqual(unhurried.output.codewords);
});
