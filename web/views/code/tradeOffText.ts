// The sentences of the Trade-off tab.

import type { Corner, Kind, TradeOffPoint } from '../../../wasm/types.js';
import { count, decimalsFor, formatPercent } from '../../model/format.js';
import type { Built } from '../../store/results.js';

/** From which D on the limit makes no code longer. It is empty unless that is proven. */
export function describeFreeLimit(kind: Kind, points: TradeOffPoint[]): string {
  const last = points.at(-1);
  if (!last?.optimal || !points.every(({ optimal }) => optimal)) return '';
  return `For ${kind} codes, the limit adds no bits when D\u00a0is\u00a0${last.maxOnes} or more.`;
}

/**
 * What the frontier shows. `present` is the page's code, if it was built for the same table and
 * limits. `running` tells a search that is still going from one that was cut short.
 */
export function describeFrontier(
  corners: Corner[],
  present: Built['output'] | undefined,
  running: boolean,
): string {
  const [first] = corners;
  if (!first) return '';
  if (!corners.every(({ optimal }) => optimal)) {
    const found = `Found so far: ${count(corners.length, 'code')}.`;
    return running ? found : `${found} The search did not finish, so there may be better ones.`;
  }
  const summary =
    corners.length === 1
      ? 'Within these limits, one code has both the fewest bits and the fewest ones.'
      : `Each of the ${corners.length} corners is a best compromise: a code with fewer ones needs more bits.`;
  const exact = present && !present.rounded && !first.rounded;
  // The averages are sums of doubles, which can differ in their last digits for the same code.
  const saving =
    exact && present.cost === first.cost ? 1 - first.averageOnes / present.averageOnes : 0;
  return saving > 1e-9
    ? `${summary} The first corner is as short as this code, and sends ${formatPercent(saving)} fewer ones.`
    : summary;
}

/** A name for each corner, with enough decimals to tell them apart. */
export function cornerNames(corners: Corner[]): string[] {
  const bits = decimalsFor(corners.map(({ averageLength }) => averageLength));
  const ones = decimalsFor(corners.map(({ averageOnes }) => averageOnes));
  return corners.map(
    ({ averageLength, averageOnes }) =>
      `${averageLength.toFixed(bits)} bits, ${averageOnes.toFixed(ones)} ones`,
  );
}
