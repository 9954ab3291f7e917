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
