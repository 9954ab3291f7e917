import type { JSX } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Exhibit } from '../../exports/exhibit.js';
import { type Format, fileNameOf, suits } from '../../exports/file.js';
import { svgOf } from '../../exports/svg.js';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { SaveFile } from '../../ui/SaveFile.js';
import { Segmented } from '../../ui/Segmented.js';
import { ExportSet } from '../practice/ExportSet.js';
import { Exhibits } from '../shared/exhibits.js';

const FORMATS = { svg: 'SVG', png: 'PNG', tex: 'TikZ', dot: 'DOT', csv: 'CSV', json: 'JSON' };
const USES = {
  svg: 'A picture that stays sharp, for slides and web pages.',
  png: 'A picture that any program opens.',
  tex: 'For LaTeX notes and Beamer slides. It shrinks to fit the page.',
  dot: 'For Graphviz, which lays the tree out in its own way.',
  csv: 'The table of codewords, for a spreadsheet. Few Ones reads it back.',
  json: 'The whole example. Drop the file on Few Ones to open it again.',
};

const shortName = (name = ''): string => name.replace(': its tree', '');

interface DownloadProps {
  format: Format;
  exhibit?: Exhibit | undefined;
  /** Joins the example's title in the file's name. */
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

/** The very SVG that is saved. It is put in as elements, since a strict CSP refuses it as an image. */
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

export function Export(): JSX.Element {
  return useStore().state.value.view === 'practice' ? <ExportSet /> : <ExportResult />;
}

function ExportResult(): JSX.Element {
  const stage = useContext(Exhibits).value;
  const exhibits = useMemo(
    () => [...stage].sort(([a], [b]) => a - b).map(([, make]) => make()),
    [stage],
  );
  const [chosen, choose] = useState('');
  const [wanted, setFormat] = useState<Format>('svg');
  const exhibit = exhibits.find(({ name }) => name === chosen) ?? exhibits[0];
  const hasTable = useStore().figure.value?.weights;
  const offered = (each: string) => suits(each as Format, exhibit) || (each === 'csv' && hasTable);
  const format = offered(wanted) ? wanted : 'svg';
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
