import { type Input, type JobName, perform } from '../tasks/index.js';

const TIME_LIMIT_MS = 60_000;

/** The worker's side: it says that it is up, then answers each task with progress and an outcome. */
export function serve(): void {
  self.onmessage = async ({ data }: MessageEvent<{ task: JobName; input: Input<JobName> }>) => {
    const onProgress = (done: number): void => self.postMessage(done);
    const onPartial = (partial: unknown): void => self.postMessage({ partial });
    const watch = { timeLimitMs: TIME_LIMIT_MS, onProgress, onPartial };
    self.postMessage(await perform(data.task, data.input, watch));
  };
  self.postMessage('ready');
}
