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
function paperProgram(weights, maxOnes) {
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
  const [few, twice, many] = [4096, 8192, 20_000].map((n) => all.subarray(0, n));
  const paper = paperProgram(few, mostOnes(few) - 1);
  const bindsBelow = Math.min(mostOnes(few), mostOnes(twice));
  const shortest = Math.ceil(Math.log2(all.length));
  const settings = [
    ...Array.from({ length: mostOnes(all) - 2 }, (_, i) => [`D = ${i + 2}`, { maxOnes: i + 2 }]),
    ...[shortest, shortest + 2].map((maxLength) => [`Length ${maxLength}`, { maxLength }]),
  ];
  const rows = [];
  for (const [name, limits] of settings) {
    const small = timed(few, limits);
    const rival = paper[limits.maxOnes - 1];
    const binds = limits.maxLength || limits.maxOnes < bindsBelow;
    rows.push([
      name,
      rival ? beside(rival, small) : `${figure(small.ms)} ms`,
      binds ? times(timed(twice, limits).ms / small.ms) : '–',
      await timeAndMemoryCell(many, limits),
      await timeAndMemoryCell(all, limits),
    ]);
  }
  return {
    title: `Alphabetic codes for ${table.name} in dictionary order`,
    note: "The first n words, once sorted by their bytes. For 4,096: our time, and how many times longer the paper's program takes. MiB is the peak size of the WebAssembly memory. A dash: the limit does not bind at one of the two sizes.",
    head: ['Limit', '4,096', '8,192 ÷ 4,096', '20,000', figure(all.length)],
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
    inputs.push({ name: `${table.name}, its start`, weights: table.weights.slice(0, n) });
  }
  const rows = inputs.map(({ name, weights }) => {
    const paper = paperProgram(weights, bounds.at(-1));
    const cells = bounds.map((maxOnes) => beside(paper[maxOnes - 1], timed(weights, { maxOnes })));
    return [name, ...cells];
  });
  return {
    title: `Alphabetic codes for ${figure(n)} symbols, beside the paper's program`,
    note: 'Our time, and how many times longer that program takes, with its speed-up and native at `-O2`. Weights are shuffled unless an order is named.',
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
    note: 'Time, and the peak size of the WebAssembly memory. A dash: refused, for the size of the codewords or of the tables.',
    head: ['Weights', ...cases.map(([n, D]) => `${figure(n)}, ${D ? `D = ${D}` : 'no limit'}`)],
    rows,
  };
}
