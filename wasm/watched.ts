import type { CoreRequest } from './bindings.js';
import { coreRequest, duration } from './checks.js';
import { type Outcome, unwrap } from './error.js';
import type { CodeRequest } from './types.js';

const PROGRESS_EVERY_MS = 100;

/** Runs one of the user's callbacks. If it throws, the core is told to stop. */
type Guard = (callback: () => void) => void;

/** Makes a call that respects the time limit and reports its progress. */
export function watched<T extends object>(
  call: (request: CoreRequest & { guard: Guard }) => Outcome<T>,
  request: CodeRequest,
): T {
  const checked = coreRequest(request);
  let lastReport = performance.now();
  const deadline = lastReport + duration('timeLimitMs', request.timeLimitMs);
  // An exception must not unwind through the core, so one from a callback waits here.
  const thrown: unknown[] = [];
  const guard: Guard = (callback) => {
    try {
      if (thrown.length === 0) callback();
    } catch (error) {
      thrown.push(error);
    }
  };
  const keepGoing = (done: number): boolean => {
    const now = performance.now();
    if (now - lastReport >= PROGRESS_EVERY_MS) {
      lastReport = now;
      guard(() => request.onProgress?.(done));
    }
    return now < deadline && thrown.length === 0;
  };
  // A copy of the request would add a tenth to the time for a small table.
  const outcome = call(Object.assign(checked, { keepGoing, guard }));
  if (thrown.length > 0) throw thrown[0];
  return unwrap(outcome);
}
