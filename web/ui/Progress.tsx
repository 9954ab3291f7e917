import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Job } from '../store/job.js';
import type { JobName } from '../tasks/index.js';

/** Work that ends sooner than this would only flash a bar. */
const SHOW_AFTER_MS = 250;

/** A bar with Cancel while a job takes long, and a way to resume once it is cancelled. */
export function Progress<T extends JobName>({
  job,
  doing,
}: {
  job: Job<T>;
  doing: string;
}): JSX.Element | null {
  const status = job.status.value;
  const running = status.is === 'running';
  const [slow, setSlow] = useState(false);
  useEffect(() => {
    setSlow(false);
    const timer = running ? setTimeout(setSlow, SHOW_AFTER_MS, true) : undefined;
    return () => clearTimeout(timer);
  }, [running]);

  if (status.is === 'cancelled') {
    return (
      <div class="progress">
        <span>Cancelled.</span>
        <button type="button" onClick={() => job.start()}>
          Start again
        </button>
      </div>
    );
  }
  if (status.is !== 'running' || !slow) return null;
  return (
    <div class="progress">
      <span>{doing}…</span>
      {status.done > 0 ? (
        <progress key="known" aria-label={doing} value={status.done} />
      ) : (
        <progress aria-label={doing} />
      )}
      <button type="button" onClick={() => job.cancel()}>
        Cancel
      </button>
    </div>
  );
}
