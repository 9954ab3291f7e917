// Prefix codes beside a general solver for integer programs.

import { integerOptimum } from '../integerProgram.js';
import { weightsOf } from '../weights.js';
import { families, figure, solver, timeCode, times } from './measure.js';

const CAP_SECONDS = 3;
const SHORT_MS = 500;
const TURNS = 3;
const SIZES = [256, 1024, 4096];

/** How many times faster than HiGHS. It is told the depth of our tree, which only helps it. */
function lead(weights, maxOnes) {
  let { ms, cost } = timeCode({ weights, maxOnes });
  const { codewords } = solver.buildCode({ weights, maxOnes });
  const levels = Math.max(...codewords.map((word) => word.length));
  const solve = () => integerOptimum(weights, maxOnes, levels, { time_limit: CAP_SECONDS });
  const rival = solve();
  // A short time is the best of several, like ours. Taking turns exposes both to the same noise.
  for (let turn = 0; turn < TURNS && rival.ms < SHORT_MS; turn++) {
    ms = Math.min(ms, timeCode({ weights, maxOnes }).ms);
    rival.ms = Math.min(rival.ms, solve().ms);
  }
  if (rival.proven && Math.abs(rival.cost / cost - 1) > 1e-6) {
    throw new Error(`HiGHS finds ${rival.cost}, not ${cost}`);
  }
  return `${figure(ms)} ms, ${rival.proven ? '' : '≥ '}${times(rival.ms / ms)}`;
}

export function highs() {
  const bounds = [2, 3, 4];
  const rows = families.flatMap((family) =>
    SIZES.map((n) => {
      const weights = weightsOf(family, n);
      const unlimited = solver.buildCode({ weights }).cost;
      const binds = (maxOnes) => solver.buildCode({ weights, maxOnes }).cost > unlimited;
      const cells = bounds.map((maxOnes) => (binds(maxOnes) ? lead(weights, maxOnes) : '–'));
      return [family, figure(n), ...cells];
    }),
  );
  return {
    title: 'Prefix codes beside the integer program in HiGHS',
    note: `Our time, and how many times longer HiGHS takes. ≥: it had no proof within its time limit of ${CAP_SECONDS} s. A dash: the limit does not bind.`,
    head: ['Weights', 'Symbols', ...bounds.map((maxOnes) => `D = ${maxOnes}`)],
    rows,
  };
}
