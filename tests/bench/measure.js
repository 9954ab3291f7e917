import { load } from 'few-ones';
import { loadWithHeap } from '../heap.js';
import { FAMILIES } from '../weights.js';

export const solver = await load();
export const families = Object.keys(FAMILIES);

const wallClock = () => performance.now();

/** The processor time of this process, which other programs on the machine disturb far less. */
export function processorClock() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

/**
 * The least milliseconds that `work` takes, since noise only ever adds to them. Quick work is
 * repeated more often.
 */
export function bestTime(work, leastRuns = 3, clock = wallClock) {
  const enough = clock() + 100;
  let best = Infinity;
  for (let run = 0; run < leastRuns || clock() < enough; run++) {
    const start = clock();
    work();
    best = Math.min(best, clock() - start);
  }
  return best;
}

/** Times `buildCode`. A code that is not proven optimal stops the benchmark. */
export function timeCode(request, leastRuns, clock, using = solver) {
  let cost;
  const build = () => {
    const code = using.buildCode(request);
    if (!code.optimal) throw new Error(`No proof for ${request.weights.length} symbols`);
    cost = code.cost;
  };
  const ms = bestTime(build, leastRuns, clock);
  return { ms, cost };
}

/** The same in a solver of its own, with the peak size of its memory. */
export async function timeAndMemory(request, leastRuns, clock) {
  const fresh = await loadWithHeap(load);
  fresh.solver.buildCode(request);
  const mib = fresh.heapBytes() / 2 ** 20;
  return { ...timeCode(request, leastRuns, clock, fresh.solver), mib };
}

/** Three digits, but for longer whole numbers. */
export const figure = (value) =>
  (value >= 100 ? Math.round(value) : Number(value.toPrecision(3))).toLocaleString('en');

export const times = (ratio) => `${figure(ratio)}×`;
