import { type Signal, signal } from '@preact/signals';
import { useEffect, useLayoutEffect, useMemo } from 'preact/hooks';
import type { Failure } from '../model/failure.js';
import type { Input, JobName, Output } from '../tasks/index.js';
import { runTask } from '../worker/pool.js';

export interface Done<T extends JobName> {
  input: Input<T>;
  output: Output<T>;
}

type Status =
  | { is: 'idle' | 'done' | 'cancelled' }
  | { is: 'running'; done: number }
  | { is: 'failed'; failure: Failure };

/** Plain objects are compared by content, and anything else, such as an array, by identity. */
function same(a: unknown, b: unknown): boolean {
  const isPlain = (value: unknown): value is Record<string, unknown> =>
    (value as object | undefined)?.constructor === Object;
  if (a === b) return true;
  return (
    isPlain(a) && isPlain(b) && Object.keys({ ...a, ...b }).every((key) => same(a[key], b[key]))
  );
}

/** One task that follows a changing input. A newer input replaces older work. */
export class Job<T extends JobName> {
  readonly status: Signal<Status> = signal({ is: 'idle' });
  /** The last good result, which may be of an older input. */
  readonly last: Signal<Done<T> | undefined> = signal();
  /** What the task has found so far for the present input. It stays if the task is cancelled. */
  readonly partial: Signal<Output<T> | undefined> = signal();
  private input: Input<T> | undefined;
  private controller: AbortController | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(private readonly task: T) {}

  /** The result for the present input, if there is one yet. */
  get current(): Done<T> | undefined {
    return this.status.value.is === 'done' ? this.last.value : undefined;
  }

  get failure(): Failure | undefined {
    const status = this.status.value;
    return status.is === 'failed' ? status.failure : undefined;
  }

  submit(input: Input<T> | undefined): void {
    const status = this.status.peek();
    const interrupted =
      status.is === 'cancelled' || (status.is === 'failed' && !status.failure.code);
    if (same(input, this.input) && !interrupted) return;
    this.input = input;
    this.start();
  }

  start(): void {
    const { input } = this;
    this.controller?.abort();
    this.partial.value = undefined;
    this.status.value = input === undefined ? { is: 'idle' } : { is: 'running', done: 0 };
    if (input === undefined) return;

    this.controller = new AbortController();
    const cancel = this.controller.signal;
    const onProgress = (done: number): void => {
      if (!cancel.aborted) this.status.value = { is: 'running', done };
    };
    const onPartial = (output: Output<T>): void => {
      if (!cancel.aborted) this.partial.value = output;
    };
    // Waiting for the older work to end keeps a burst of edits to one worker.
    this.queue = this.queue.then(async () => {
      const outcome = cancel.aborted
        ? undefined
        : await runTask(this.task, input, onProgress, cancel, onPartial);
      if (!outcome || cancel.aborted) return;
      if ('output' in outcome) this.last.value = { input, output: outcome.output };
      this.status.value = 'output' in outcome ? { is: 'done' } : { is: 'failed', ...outcome };
    });
  }

  cancel(): void {
    this.controller?.abort();
    this.status.value = { is: 'cancelled' };
  }

  /** Drops the last result and the input, so that the next one is worked on afresh. */
  forget(): void {
    this.submit(undefined);
    this.last.value = undefined;
  }
}

/** A job that lives as long as the component. */
export function useJob<T extends JobName>(task: T, input: Input<T> | undefined): Job<T> {
  const job = useMemo(() => new Job(task), [task]);
  const latest = useMemo<{ input?: Input<T> | undefined }>(() => ({}), []);
  useLayoutEffect(() => {
    // A render is no edit, and must not restart cancelled work.
    if (!same(input, latest.input)) job.submit(input);
    latest.input = input;
  });
  useEffect(() => () => job.submit(undefined), [job]);
  return job;
}
