// Prefix codes beside sorting the same weights, which any Huffman coder has to do.

import { shuffled, weightsOf } from '../weights.js';
import { bestTime, families, figure, solver, timeCode, times } from './measure.js';

const sortTime = (weights) => bestTime(() => weights.slice().sort());

/** Each D from `least` up to the first at which the limit costs nothing. */
function sweep(weights, least) {
  const unlimited = solver.buildCode({ weights }).cost;
  const runs = [];
  for (let maxOnes = least; runs.at(-1)?.cost !== unlimited; maxOnes++) {
    runs.push({ maxOnes, ...timeCode({ weights, maxOnes }, 2) });
  }
  return runs;
}

export function million() {
  const rows = families.map((family) => {
    const weights = weightsOf(family, 1_000_000);
    const sort = sortTime(weights);
    const runs = sweep(weights, 4).sort((a, b) => a.ms - b.ms);
    const shown = ({ ms, maxOnes }) => `${figure(ms)} (D = ${maxOnes})`;
    const ends = [runs[0], runs.at(-1)];
    return [
      family,
      `4–${runs.length + 3}`,
      figure(sort),
      ...ends.map(shown),
      times(runs.at(-1).ms / sort),
    ];
  });
  return {
    title: 'Prefix codes for a million symbols',
    note: 'Any Huffman coder has to sort the weights, so the table compares our time with that sort. It tries each D from 4 up to the first that is as good as no limit.',
    head: ['Weights', 'D', 'Sort, ms', 'Fastest, ms', 'Slowest, ms', 'Slowest ÷ sort'],
    rows,
  };
}

export function givenTable(table) {
  if (!table) return undefined;
  const { name, weights } = table;
  const [asGiven, mixed] = [weights, shuffled(weights)].map(sortTime);
  return {
    title: `${name}, beside sorting its ${figure(weights.length)} weights`,
    note: `Prefix codes. The sort takes ${figure(asGiven)} ms in the table's order, and ${figure(mixed)} ms shuffled.`,
    head: ['D', 'Cost', 'ms', '÷ sort', '÷ shuffled sort'],
    rows: sweep(weights, 2).map(({ maxOnes, cost, ms }) => [
      maxOnes,
      figure(cost),
      figure(ms),
      times(ms / asGiven),
      times(ms / mixed),
    ]),
  };
}
