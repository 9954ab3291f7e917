import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { formatSize } from '../model/format.js';
import type { Job } from '../store/job.js';
import type { JobName } from '../tasks/index.js';
import { CopyBox } from './CopyBox.js';
import { Mistake } from './Mistake.js';
import { Progress } from './Progress.js';
import { useBlobUrl } from './useBlobUrl.js';

const MAX_SHOWN_BYTES = 300_000;

interface Props<T extends JobName> {
  /** It writes the file. */
  job: Job<T>;
  blob: Blob | undefined;
  label: string;
  name: string;
}

/** A button that saves the file. A sandbox may refuse that without a word, so its text is shown too. */
export function SaveFile<T extends JobName>({ job, blob, label, name }: Props<T>): JSX.Element {
  const [ready, setReady] = useState<{ blob: Blob; text: string | undefined }>();
  const url = useBlobUrl(blob);
  useEffect(() => {
    if (!blob) return;
    const readable = blob.type !== 'image/png' && blob.size <= MAX_SHOWN_BYTES;
    Promise.resolve(readable ? blob.text() : undefined).then((text) => setReady({ blob, text }));
  }, [blob]);

  const save = blob && ready?.blob === blob && (
    <a class="button primary" href={url} download={name}>
      Save {label}, {formatSize(blob.size)}
    </a>
  );
  return (
    <div class="stack download" aria-busy={!save && !job.failure}>
      <Progress job={job} doing="Writing" />
      <Mistake message={job.failure?.message} />
      {save && <div class="row">{save}</div>}
      {save && ready?.text !== undefined && (
        <CopyBox label={`${label} as text`} text={ready.text} quiet />
      )}
    </div>
  );
}
