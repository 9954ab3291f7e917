import { execFileSync } from 'node:child_process';
import { weightsOf } from '../weights.js';
import {
  families,
  figure,
  processorClock,
  solver,
  timeAndMemory,
  timeCode,
  times,
} from './measure.js';

const kind = 'alphabetic';

/** The cost and the milliseconds for each D from 1 up. */
export function paperProgram(weights, maxOnes) {
  const input = [maxOnes, ...weights].join(' ');
  const lines = execFileSync('.build/paper_program', { input, encoding: 'utf8' }).trim();
  return lines.split('\n').map((line) => line.split(' ').map(Number));
}

/** Our time, and how many times longer the paper's program takes for the same cost. */
function beside([paperCost, paperMs], { ms, cost }) {
  if (cost !== paperCost) throw new Error(`The paper's program finds ${paperCost}, not ${cost}`);
  return `${figure(ms)} ms, ${times(paperMs / ms)}`;
}

const timed = (weights, limits) => timeCode({ weights, kind, ...limits }, 3, processorClock);

/** The time and the memory, or a dash if the request is refused as too large. */
function timeAndMemoryCell(weights, limits) {
  return timeAndMemory({ weights, kind, ...limits }, 1, processorClock).then(
    ({ ms, mib }) => `${figure(ms)} ms, ${figure(mib)} MiB`,
    (error) => (error.code === 'too-large' ? '–' : Promise.reject(error)),
  );
}

const mostOnes = (weights) =>
  solver
    .buildCode({ weights, kind })
    .codewords.reduce((most, word) => Math.max(most, word.replaceAll('0', '').length), 0);

export async function dictionary(table) {
  if (!(table?.weights.length >= 20_000 && table.weights.every(Number.isInteger))) return undefined;
  const all = Float64Array.from(
    table.symbols
      .map((symbol, i) => [Buffer.from(symbol), table.weights[i]])
      .sort(([a], [b]) => Buffer.compare(a, b)),
    ([, weight]) => weight,
  );
  const few = all.subarray(0, 4096);
  const paper = paperProgram(few, mostOnes(few) - 1);
  const shortest = Math.ceil(Math.log2(all.length));
  const settings = [
    ...[2, 3, 4, 6, 8, 12, 15].map((maxOnes) => [`D = ${maxOnes}`, { maxOnes }]),
    ...[shortest, shortest + 2].map((maxLength) => [`Maximum length ${maxLength}`, { maxLength }]),
  ];
  const rows = [];
  for (const [name, limits] of settings) {
    const small = timed(few, limits);
    const rival = paper[limits.maxOnes - 1];
    rows.push([
      name,
      rival ? beside(rival, small) : `${figure(small.ms)} ms`,
      await timeAndMemoryCell(all, limits),
    ]);
  }
  return {
    title: 'Alphabetic codes for a dictionary',
    note: `The words of ${table.name} are sorted by their bytes. Each cell gives our processor time. A ratio says how many times longer the paper's algorithm takes, and MiB is the peak size of the WebAssembly memory.`,
    head: ['Limit', 'The first 4,096 words', `All ${figure(all.length)} words`],
    rows,
  };
}

export function alphabetic(table) {
  const n = 4096;
  const bounds = [2, 3, 5];
  const inputs = families.map((name) => ({ name, weights: weightsOf(name, n) }));
  for (const name of ['zipf', 'geometric']) {
    const rising = weightsOf(name, n).sort();
    inputs.push(
      { name: `${name}, rising`, weights: rising },
      { name: `${name}, falling`, weights: rising.toReversed() },
    );
  }
  if (table?.weights.length >= n && table.weights.every(Number.isInteger)) {
    const weights = table.weights.slice(0, n).sort((one, other) => other - one);
    inputs.push({ name: `the start of ${table.name}, falling`, weights });
  }
  const rows = inputs.map(({ name, weights }) => {
    const paper = paperProgram(weights, bounds.at(-1));
    const cells = bounds.map((maxOnes) => beside(paper[maxOnes - 1], timed(weights, { maxOnes })));
    return [name, ...cells];
  });
  return {
    title: 'Alphabetic codes for other weights',
    note: `There are ${figure(n)} symbols. Each cell gives our processor time, and how many times longer the paper's algorithm takes. The weights are shuffled unless the row names an order.`,
    head: ['Weights', ...bounds.map((maxOnes) => `D = ${maxOnes}`)],
    rows,
  };
}

export async function alphabeticMemory() {
  const cases = [
    [8192, 6],
    [65_536, 2],
    [65_536, 6],
    [65_536, undefined],
  ];
  const rows = [];
  const inputs = families.map((family) => [family, (n) => weightsOf(family, n)]);
  inputs.push(['geometric, falling', (n) => weightsOf('geometric', n).sort().reverse()]);
  for (const [name, draw] of inputs) {
    const cells = [];
    for (const [n, maxOnes] of cases) cells.push(await timeAndMemoryCell(draw(n), { maxOnes }));
    rows.push([name, ...cells]);
  }
  return {
    title: 'Large alphabetic codes',
    note: 'Each cell gives the processor time and the peak size of the WebAssembly memory. A dash means that the request is refused, because its codewords or its tables are too large.',
    head: ['Weights', ...cases.map(([n, D]) => `${figure(n)}, ${D ? `D = ${D}` : 'no limit'}`)],
    rows,
  };
}
