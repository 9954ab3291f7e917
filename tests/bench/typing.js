// The other limits, at a size that should answer as one types.

import { InputError } from 'few-ones';
import { weightsOf } from '../weights.js';
import { families, figure, solver } from './measure.js';

const range = (from, to) => Array.from({ length: to - from + 1 }, (_, i) => from + i);
const lengths = range(8, 24).map((maxLength) => ({ maxLength }));
const budgets = (zero, one) =>
  range(11, 40).map((budget) => ({ outcomeCosts: { zero, one, budget } }));
const withOnes = (list) =>
  [2, 3, 4].flatMap((maxOnes) => list.map((rest) => ({ maxOnes, ...rest })));

const MIXES = {
  'Maximum length 8–24': lengths,
  'The same, with D = 2–4': withOnes(lengths),
  'Costs 1 and 2, budget 11–40': budgets(1, 2),
  'Costs 2 and 3, budget 11–40': budgets(2, 3),
  'Costs 1 and 2, with D = 2–4': withOnes(budgets(1, 2)),
  'Costs 2 and 1, with D = 2–4': withOnes(budgets(2, 1)),
};

/** The better of two timings, or nothing where the limits leave no room. */
function timings(request) {
  const once = () => {
    const start = performance.now();
    if (!solver.buildCode(request).optimal) throw new Error('No proof');
    return performance.now() - start;
  };
  try {
    return [Math.min(once(), once())];
  } catch (error) {
    if (error instanceof InputError && error.code === 'infeasible') return [];
    throw error;
  }
}

export function typing() {
  const inputs = families.map((family) => weightsOf(family, 256));
  const rows = Object.entries(MIXES).map(([name, list]) => {
    const cells = ['prefix', 'alphabetic'].flatMap((kind) => {
      const all = inputs
        .flatMap((weights) => list.flatMap((limits) => timings({ weights, kind, ...limits })))
        .sort((a, b) => a - b);
      return [all[all.length >> 1], all.at(-1)].map(figure);
    });
    return [name, ...cells];
  });
  return {
    title: 'A maximum length or a budget',
    note: 'The table gives milliseconds for 256 symbols, over all five families and every setting that has a code. The two costs are those of a 0 and a 1.',
    head: ['Limits', 'Prefix, median', 'Slowest', 'Alphabetic, median', 'Slowest'],
    rows,
  };
}
