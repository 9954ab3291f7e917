// How the time grows with the number of symbols. chart.js draws this table.

import { integerOptimum } from '../integerProgram.js';
import { weightsOf } from '../weights.js';
import { paperProgram } from './alphabetic.js';
import { bestTime, figure, processorClock, solver, timeCode } from './measure.js';

const maxOnes = 3;
const SIZES = [256, 512, 1024, 2048, 4096, 16_384, 65_536, 262_144, 1_048_576];

const ours = (kind) => (weights) => timeCode({ weights, kind, maxOnes }, 3, processorClock).ms;

function highs(weights) {
  const { codewords, cost } = solver.buildCode({ weights, maxOnes });
  const levels = Math.max(...codewords.map((codeword) => codeword.length));
  const solve = () => {
    const rival = integerOptimum(weights, maxOnes, levels);
    if (rival.cost !== cost) throw new Error(`HiGHS finds ${rival.cost}, not ${cost}`);
  };
  return bestTime(solve, weights.length <= 512 ? 3 : 1, processorClock);
}

function paper(weights) {
  const [rivalCost, ms] = paperProgram(weights, maxOnes).at(-1);
  const { cost } = solver.buildCode({ weights, kind: 'alphabetic', maxOnes });
  if (rivalCost !== cost) throw new Error(`The paper's algorithm finds ${rivalCost}, not ${cost}`);
  return ms;
}

/** Each column has a heading, a way to time it, and the most symbols that it is given. */
const COLUMNS = [
  ['Prefix: Few Ones', ours('prefix'), Infinity],
  ['Prefix: HiGHS', highs, 4096],
  ['Alphabetic: Few Ones', ours('alphabetic'), 262_144],
  ["Alphabetic: the paper's algorithm", paper, 4096],
];

export function growth() {
  // The first runs would include the time in which the engine optimizes the WebAssembly.
  for (let run = 0; run < 5; run++) for (const [, time] of COLUMNS) time(weightsOf('zipf', 256));
  const rows = SIZES.map((n) => {
    const weights = weightsOf('zipf', n);
    return [
      figure(n),
      ...COLUMNS.map(([, time, most]) => (n > most ? '–' : figure(time(weights)))),
    ];
  });
  return {
    title: 'Time against the number of symbols',
    note: `The table gives milliseconds of processor time, for zipf weights and D = ${maxOnes}. A dash means that the size was not tried.`,
    head: ['Symbols', ...COLUMNS.map(([heading]) => heading)],
    rows,
  };
}
