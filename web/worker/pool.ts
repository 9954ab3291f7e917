// A bridge of our own, since only ending a worker cancels WebAssembly, and hosts may refuse workers.

import { failureOf } from '../model/failure.js';
import { type Input, type JobName, type Outcome, type Output, perform } from '../tasks/index.js';
import { spawn } from './spawn.js';

const MAX_IDLE = 3;
/** A cancelled task gets this long to end by itself, since a new worker takes about as long. */
const GRACE_MS = 80;
/** WebAssembly memory never shrinks, so a worker that has done heavy work is let go. */
const HEAVY_MS = 1000;
const MAIN_THREAD_LIMIT_MS = 2000;

const idle: Worker[] = [];

/** Runs a task on a worker of its own. Cancelling ends that worker, and gives undefined. */
export async function runTask<T extends JobName>(
  task: T,
  input: Input<T>,
  onProgress: (done: number) => void,
  cancel: AbortSignal,
  onPartial?: (output: Output<T>) => void,
): Promise<Outcome<T> | undefined> {
  const worker = idle.pop() ?? (await spawn());
  if (!worker) return perform(task, input, { timeLimitMs: MAIN_THREAD_LIMIT_MS, onProgress });

  const began = performance.now();
  let healthy = cancel.aborted;
  const outcome = await new Promise<Outcome<T> | undefined>((resolve) => {
    if (cancel.aborted) return resolve(undefined);
    cancel.onabort = () => setTimeout(resolve, GRACE_MS);
    worker.onerror = worker.onmessageerror = () =>
      resolve({ failure: failureOf('its worker stopped') });
    worker.onmessage = ({ data }: MessageEvent<number | { partial: Output<T> } | Outcome<T>>) => {
      if (typeof data === 'number') return onProgress(data);
      if ('partial' in data) return onPartial?.(data.partial);
      healthy = true;
      resolve(data);
    };
    worker.postMessage({ task, input });
  });
  if (healthy && idle.length < MAX_IDLE && performance.now() - began < HEAVY_MS) idle.push(worker);
  else worker.terminate();
  return outcome;
}
