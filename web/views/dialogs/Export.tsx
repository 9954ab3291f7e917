import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Exhibit } from '../../exports/exhibit.js';
import { type Format, fileNameOf, suits } from '../../exports/file.js';
import { svgOf } from '../../exports/svg.js';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { SaveFile } from '../../ui/SaveFile.js';
import { Segmented } from '../../ui/Segmented.js';
import { Exhibits } from '../shared/exhibits.js';

const FORMATS = { svg: 'SVG', png: 'PNG', tex: 'TikZ', dot: 'DOT', csv: 'CSV', json: 'JSON' };
const USES = {
  svg: 'SVG is a picture that stays sharp at any size, for slides and web pages.',
  png: 'PNG is a picture that any program can open.',
  tex: 'TikZ is for LaTeX notes and Beamer slides. The tree shrinks to fit the page.',
  dot: 'DOT is for Graphviz, which lays the tree out in its own way.',
  csv: 'CSV holds the table of codewords, for a spreadsheet. Few Ones can read it back.',
  json: 'JSON holds the whole example. Drop the file on Few Ones to open it again.',
};

const shortName = (name = ''): string => name.replace(': its tree', '');

interface DownloadProps {
  format: Format;
  exhibit?: Exhibit | undefined;
  /** This is added to the example's title in the file's name. */
  part?: string | undefined;
}

export function Download({ format, exhibit, part }: DownloadProps): JSX.Element {
  const { state, table, figure } = useStore();
  const job = useJob('exportFile', {
    format,
    state: state.value,
    table: table.value,
    figure: exhibit ? undefined : figure.value,
    exhibit,
  });
  const blob =
    job.current?.input.format === format && job.current.input.exhibit?.name === exhibit?.name
      ? job.current.output
      : undefined;
  const name = fileNameOf(state.value, format, part);
  return <SaveFile job={job} blob={blob} label={FORMATS[format]} name={name} />;
}

/** Shows the SVG that is saved. It is inserted as elements, because a strict CSP refuses an image. */
function Preview({ exhibit }: { exhibit: Exhibit }): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const svg = new DOMParser().parseFromString(svgOf(exhibit), 'image/svg+xml');
    ref.current?.replaceChildren(svg.documentElement);
  }, [exhibit]);
  return (
    <div ref={ref} class="export-preview" role="img" aria-label={`Preview: ${exhibit.name}`} />
  );
}

/** Saves what the stage shows as a file. */
export function Export(): JSX.Element {
  const stage = useContext(Exhibits).value;
  const exhibits = useMemo(
    () => [...stage].sort(([a], [b]) => a - b).map(([, make]) => make()),
    [stage],
  );
  const [chosen, choose] = useState('');
  const [wanted, setFormat] = useState<Format>('svg');
  const exhibit = exhibits.find(({ name }) => name === chosen) ?? exhibits[0];
  const { figure, state } = useStore();
  const isLesson = state.value.view === 'learn';
  // Some scenes of the lesson have no picture, and the workbench's code is not on show there.
  const hasTable = !isLesson && figure.value?.weights;
  const onlyJson = isLesson && !exhibit;
  const offered = (each: string) =>
    onlyJson ? each === 'json' : suits(each as Format, exhibit) || (each === 'csv' && hasTable);
  const usual = onlyJson ? 'json' : 'svg';
  const format = offered(wanted) ? wanted : usual;
  const formats = Object.entries(FORMATS).filter(([each]) => offered(each));
  const shown = format !== 'json' && suits(format, exhibit) ? exhibit : undefined;
  const several = exhibits.length > 1;
  return (
    <>
      <Segmented
        label="Format"
        options={Object.fromEntries(formats) as typeof FORMATS}
        value={format}
        onChange={setFormat}
      />
      {shown && several && (
        <Segmented
          label="What to export"
          options={Object.fromEntries(exhibits.map(({ name }) => [name, shortName(name)]))}
          value={shown.name}
          onChange={choose}
        />
      )}
      {shown && <Preview exhibit={shown} />}
      <p>{USES[format]}</p>
      <Download format={format} exhibit={shown} part={several ? shortName(shown?.name) : ''} />
    </>
  );
}
