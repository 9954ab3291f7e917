import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Format } from '../../exports/file.js';
import { formatSize } from '../../model/format.js';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { CopyBox } from '../../ui/CopyBox.js';
import { Mistake } from '../../ui/Mistake.js';
import { Progress } from '../../ui/Progress.js';
import { Segmented } from '../../ui/Segmented.js';
import { ExportSet } from '../practice/ExportSet.js';

const FORMATS = { svg: 'SVG', png: 'PNG', tex: 'TikZ', dot: 'DOT', csv: 'CSV', json: 'JSON' };
const USES = {
  svg: 'The tree as a picture that stays sharp, for slides and web pages.',
  png: 'The tree as a picture that any program opens.',
  tex: 'The tree for LaTeX notes, with the forest package.',
  dot: 'The tree for Graphviz.',
  csv: 'The table of codewords, for a spreadsheet. Few Ones reads it back.',
  json: 'The whole example. Drop the file on Few Ones to open it again.',
};
const MAX_SHOWN_BYTES = 300_000;

/** A button that saves the file. A sandbox may refuse that without a word, so its text is shown too. */
export function Download({ format }: { format: Format }): JSX.Element {
  const { state, table, figure } = useStore();
  const job = useJob('exportFile', {
    format,
    state: state.value,
    table: table.value,
    figure: figure.value,
  });
  const blob = job.current?.input.format === format ? job.current.output : undefined;
  const [ready, setReady] = useState<{ blob: Blob; url: string; text: string | undefined }>();
  useEffect(() => {
    if (!blob) return;
    const url = URL.createObjectURL(blob);
    const readable = blob.type !== 'image/png' && blob.size <= MAX_SHOWN_BYTES;
    Promise.resolve(readable ? blob.text() : undefined).then((text) =>
      setReady({ blob, url, text }),
    );
    return () => void setTimeout(URL.revokeObjectURL, 60_000, url);
  }, [blob]);

  const save = blob && ready?.blob === blob && (
    <a class="button primary" href={ready.url} download={`few-ones.${format}`}>
      Save {FORMATS[format]}, {formatSize(blob.size)}
    </a>
  );
  return (
    <div class="stack download" aria-busy={!save && !job.failure}>
      <Progress job={job} doing="Writing" />
      <Mistake message={job.failure?.message} />
      {save && <div class="row">{save}</div>}
      {save && ready?.text !== undefined && (
        <CopyBox label={`${FORMATS[format]} as text`} text={ready.text} quiet />
      )}
    </div>
  );
}

export function Export(): JSX.Element {
  return useStore().state.value.view === 'practice' ? <ExportSet /> : <ExportResult />;
}

function ExportResult(): JSX.Element {
  const [format, setFormat] = useState<Format>('svg');
  return (
    <>
      <Segmented label="Format" options={FORMATS} value={format} onChange={setFormat} />
      <p>{USES[format]}</p>
      <Download format={format} />
    </>
  );
}
