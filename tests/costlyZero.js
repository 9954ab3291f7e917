// Seeded requests in which a 0 costs more than a 1, and both the budget and D are tight.

import { seeded, weightsOf } from './weights.js';

const COSTS = [
  [2, 1],
  [3, 2],
  [3, 1],
];
const KINDS = ['zipf', 'uniform', 'log-normal', 'geometric', 'powers of two'];

/** The most codewords that fit within these limits. */
function room(maxOnes, zero, one, budget, known = new Map()) {
  if (maxOnes === 0 || budget < zero) return 1;
  const key = `${maxOnes} ${budget}`;
  if (!known.has(key)) {
    const afterZero = room(maxOnes, zero, one, budget - zero, known);
    known.set(key, afterZero + room(maxOnes - 1, zero, one, budget - one, known));
  }
  return known.get(key);
}

/** The request for one seed. Its budget is at most three 0s above the least that has a code. */
export function costlyZeroRequest(seed, sizes = [32, 64, 128, 256]) {
  const random = seeded(1000 + seed);
  const below = (count) => Math.floor(random() * count);
  const n = sizes[below(sizes.length)];
  const kind = KINDS[below(KINDS.length)];
  const weights =
    kind === 'powers of two'
      ? Float64Array.from({ length: n }, () => 2 ** below(16))
      : weightsOf(kind, n, seed);
  const [zero, one] = COSTS[below(COSTS.length)];
  const maxOnes = 2 + below(9);
  let budget = 1;
  while (room(maxOnes, zero, one, budget) < n) budget++;
  return { weights, maxOnes, outcomeCosts: { zero, one, budget: budget + below(3 * zero) } };
}
