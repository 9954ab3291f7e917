// The objectives that count ones, the frontier and a costly 0, beside HiGHS.

import { costlyZeroRequest } from '../costlyZero.js';
import { integerMinimum } from '../integerProgram.js';
import { weightsOf } from '../weights.js';
import { bestTime, families, figure, processorClock, solver, times } from './measure.js';

const CAP_SECONDS = 3;
const SHORT_MS = 200;
const STARVED_MS = 400;
const LONG_MS = 10;
const TEMPERATURES = [2, 3, 4, 6, 7, 9, 10, 11, 11, 10, 9, 7, 5, 3, 2, 1];
const LETTERS = [
  186, 64, 13, 22, 32, 103, 21, 15, 47, 57, 1, 5, 32, 20, 57, 63, 15, 1, 48, 51, 80, 23, 8, 18, 1,
  16, 1,
];

const costing = (zero, one) => ({ minimize: 'outcome-cost', outcomeCosts: { zero, one } });
const OBJECTIVES = {
  'length, then ones': [{ minimize: 'length-then-ones' }],
  'outcome cost': [costing(1, 2), costing(2, 3), costing(1, 5), costing(10, 11), costing(3, 1)],
};

const sortedUp = (values) => values.toSorted((one, other) => one - other);
const median = (values) => sortedUp(values)[Math.floor(values.length / 2)];
const depthOf = (codewords) => Math.max(...codewords.map((word) => word.length));

/** Runs HiGHS. Its time is the lower of the wall clock's and the processor's. */
function runRival(request, levels) {
  const run = (seconds) => {
    const start = processorClock();
    const rival = integerMinimum(request, levels, { time_limit: seconds });
    return { ...rival, ms: Math.min(rival.ms, processorClock() - start) };
  };
  const rival = run(CAP_SECONDS);
  // Its limit is on the wall clock, so a busy machine can stop it after very little work.
  return rival.proven || rival.ms > STARVED_MS ? rival : run(5 * CAP_SECONDS);
}

/** HiGHS's time, as the better of two if it is short. It is told the depth of our tree. */
function timeRival(request, codewords, value) {
  const rival = runRival(request, depthOf(codewords));
  if (rival.proven && Math.abs(rival.cost / value - 1) > 1e-6) {
    throw new Error(`HiGHS finds ${rival.cost}, not ${value}`);
  }
  if (rival.ms < SHORT_MS) rival.ms = Math.min(rival.ms, runRival(request, depthOf(codewords)).ms);
  return rival;
}

/** Our time. Other programs can interrupt every run of a long call, so it gets processor time. */
function ownTime(work) {
  const ms = bestTime(work, 1);
  return ms < LONG_MS ? ms : bestTime(work, 1, processorClock);
}

function timeOurs(request) {
  const build = () => solver.buildCode(request);
  const code = build();
  if (!code.optimal) throw new Error(`No proof for ${request.weights.length} symbols`);
  return { code, ms: ownTime(build) };
}

function race(request) {
  const { code, ms } = timeOurs(request);
  const rival = timeRival(request, code.codewords, code.outcomeCost ?? code.cost);
  const inTime = ms <= rival.ms || solver.buildCode({ ...request, timeLimitMs: rival.ms }).optimal;
  return { ms, rival, inTime };
}

const RACE_HEAD = [
  'Inputs',
  'Unproven',
  'Median, ms',
  'Slowest, ms',
  'HiGHS, median ms',
  'Median lead',
  'Least lead',
  'We are slower',
  'Unproven in HiGHS’s time',
  'HiGHS unproven',
];

const ownCells = (all, unproven = 0) =>
  [all.length, unproven, median(all), Math.max(...all)].map(figure);

function raceCells(races) {
  const leads = races.map(({ ms, rival }) => rival.ms / ms);
  return [
    ...ownCells(races.map(({ ms }) => ms)),
    figure(median(races.map(({ rival }) => rival.ms))),
    times(median(leads)),
    times(Math.min(...leads)),
    figure(leads.filter((lead) => lead < 1).length),
    figure(races.filter(({ inTime }) => !inTime).length),
    figure(races.filter(({ rival }) => !rival.proven).length),
  ];
}

/**
 * HiGHS is not run on the largest inputs. Here our solver has the time limit, and an input that it
 * does not prove counts with the time that it ran.
 */
function aloneCells(requests) {
  const runs = requests.map((request) => {
    const start = processorClock();
    const { optimal } = solver.buildCode({ ...request, timeLimitMs: 1000 * CAP_SECONDS });
    const ms = processorClock() - start;
    return { optimal, ms: optimal && ms < LONG_MS ? timeOurs(request).ms : ms };
  });
  const cells = ownCells(
    runs.map(({ ms }) => ms),
    runs.filter(({ optimal }) => !optimal).length,
  );
  return [...cells, ...RACE_HEAD.slice(cells.length).map(() => '–')];
}

export function objectives(_table, byteTables) {
  const seededTables = (n) => families.map((family) => weightsOf(family, n));
  const raced = (requests) => raceCells(requests.map(race));
  const groups = [
    ['Temperatures and letters', [TEMPERATURES, LETTERS], [2, 3, 4, 5, undefined], raced],
    ['32 seeded symbols', seededTables(32), [2, 3, 5, undefined], raced],
    ...byteTables.map(({ name, weights }) => [`Bytes of ${name}`, [weights], [2, 3, 4, 5], raced]),
    ['4,096 seeded symbols', seededTables(4096), [2, 3, 5, undefined], aloneCells],
  ];
  const rows = groups.flatMap(([name, tables, bounds, cellsOf]) =>
    Object.entries(OBJECTIVES).map(([objective, variants]) => {
      const requests = tables.flatMap((weights) =>
        bounds.flatMap((maxOnes) => variants.map((variant) => ({ weights, maxOnes, ...variant }))),
      );
      return [name, objective, ...cellsOf(requests)];
    }),
  );
  return {
    title: 'Prefix codes that count ones, beside HiGHS',
    note: `The costs of a 0 and a 1 are 1 and 2, 2 and 3, 1 and 5, 10 and 11, and 3 and 1. D is 2 to 5 for bytes. For the other tables it is 2, 3, 5 or no limit, and also 4 for the 16 temperatures and the 27 letters. A lead is how many times longer HiGHS takes. Where it had no proof within ${CAP_SECONDS} s, the true lead is greater. With 4,096 symbols, that time limit is ours.`,
    head: ['Weights', 'Objective', ...RACE_HEAD],
    rows,
  };
}

export function frontier() {
  const rivalCorners = 10;
  const rows = [2, 3, 4, 5, undefined].map((maxOnes) => {
    const request = { weights: LETTERS, maxOnes };
    const corners = solver.frontier({ ...request, withCodewords: true });
    if (!corners.every(({ optimal }) => optimal)) throw new Error('A corner has no proof');
    const ms = ownTime(() => solver.frontier(request));
    let rivalMs = 0;
    for (let i = 0; i < rivalCorners; i++) {
      const corner = corners[Math.floor(((i + 0.5) * corners.length) / rivalCorners)];
      const { zero, one } = corner.outcomeCosts;
      const value = zero * (corner.cost - corner.ones) + one * corner.ones;
      rivalMs += timeRival({ ...request, ...costing(zero, one) }, corner.codewords, value).ms;
    }
    return [maxOnes ?? 'none', corners.length, figure(ms), figure(rivalMs), times(rivalMs / ms)];
  });
  return {
    title: 'The frontier of the 27 letters, beside HiGHS',
    note: 'We find and prove all the corners. HiGHS finds ten of them, evenly spread, and is told the costs at which each one is best.',
    head: ['D', 'Corners', 'All corners, ms', 'HiGHS for ten, ms', 'Lead'],
    rows,
  };
}

export function costlyZero() {
  const requests = (count, sizes) =>
    Array.from({ length: count }, (_, seed) => costlyZeroRequest(seed, sizes));
  return {
    title: 'A costly 0 with a budget and D, beside HiGHS',
    note: 'The requests come from `tests/costlyZero.js`. A 0 and a 1 cost 2 and 1, 3 and 2, or 3 and 1, D is 2 to 10, and the budget is tight. The objective is the total cost.',
    head: ['Symbols', ...RACE_HEAD],
    rows: [
      ['32 to 256', ...raceCells(requests(400).map(race))],
      ['1,024 and 4,096', ...aloneCells(requests(200, [1024, 4096]))],
    ],
  };
}
