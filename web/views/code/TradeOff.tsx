import type { JSX } from 'preact';
import type { Kind } from '../../../wasm/types.js';
import type { PackedTable } from '../../model/table.js';
import { useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { Scroll } from '../../ui/Scroll.js';
import { Chart, type Curve, Marker } from './Chart.js';

const LINES = [
  { name: 'Prefix', kind: 'prefix', method: 'exact' },
  { name: 'Paper’s method', kind: 'prefix', method: 'paper' },
  { name: 'Alphabetic', kind: 'alphabetic', method: 'exact' },
] as const;

function Numbers({
  curves,
  onChoose,
}: {
  curves: Curve[];
  onChoose(ones: number): void;
}): JSX.Element {
  const widest = Math.max(...curves.map(({ points }) => points.length));
  const columns = Array.from({ length: widest }, (_, i) => i);
  return (
    <Scroll label="Bits per symbol for each D">
      <table class="numbers">
        <thead>
          <tr>
            <th scope="col" class="col-symbol">
              Most ones
            </th>
            {columns.map((i) => (
              <th key={i} scope="col">
                <button
                  type="button"
                  class="link"
                  aria-label={`Set D to ${i + 1}`}
                  onClick={() => onChoose(i + 1)}
                >
                  {i + 1}
                </button>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {curves.map(({ name, points }) => (
            <tr key={name}>
              <th scope="row" class="col-symbol">
                {name}
              </th>
              {columns.map((i) => (
                <td key={i} class={i < points.length ? '' : 'muted'}>
                  {(points[i] ?? points.at(-1))?.averageLength.toFixed(3)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

export function TradeOff({ table }: { table: PackedTable }): JSX.Element {
  const store = useStore();
  const state = store.state.value;
  const jobs = [
    useJob('tradeOff', { table, rules: { kind: LINES[0].kind } }),
    useJob('tradeOff', { table, rules: { kind: LINES[1].kind }, method: 'paper' }),
    useJob('tradeOff', { table, rules: { kind: LINES[2].kind } }),
  ];
  const entropy = useJob('entropy', table).last.value?.output;
  const lines = LINES.map((line, shape) => ({
    ...line,
    shape,
    job: jobs[shape] as (typeof jobs)[0],
  }));
  const curves = lines.flatMap(({ job, ...line }) => {
    const shown = job.status.value.is === 'running' ? job.last.value : job.current;
    return shown ? [{ ...line, points: shown.output }] : [];
  });
  const choose = (ones: number, kind: Kind = state.kind): void =>
    store.edit({ ones: String(ones), kind });
  return (
    <div class="stack" aria-busy={jobs.some((job) => job.status.value.is === 'running')}>
      <ul class="legend">
        {lines.map(({ name, shape, method, job }) => {
          const points = job.current?.output;
          const unproven = method === 'exact' && points?.some(({ optimal }) => !optimal);
          return (
            <li key={name}>
              <svg viewBox="-14 -8 28 16" aria-hidden="true" class={`curve curve-${shape}`}>
                <path class="line" d="M-14 0h28" />
                <Marker shape={shape} x={0} y={0} />
              </svg>
              <span>
                <b>{name}:</b>{' '}
                {points && `the limit costs nothing from D\u00a0=\u00a0${points.length}.`}
                {unproven && ' Time ran out, so some points are only upper bounds.'}
                {points?.some(({ rounded }) => rounded) && ' The weights were rounded.'}
                {job.failure &&
                  (job.failure.code === 'too-large'
                    ? 'left out, as it is too large to compute.'
                    : job.failure.message)}
              </span>
            </li>
          );
        })}
      </ul>
      {lines.map(({ name, job }) => (
        <Progress key={name} job={job} doing={name} />
      ))}
      {curves.length > 0 && entropy !== undefined && (
        <>
          <Chart
            curves={curves}
            floor={entropy}
            marked={Number(state.ones)}
            onChoose={(ones, at) => choose(ones, curves[at]?.kind)}
          />
          <Numbers curves={curves} onChoose={choose} />
        </>
      )}
      <p class="note">
        Choose a point to set <var>D</var>. An arrow stands for one above the chart.
        {state.length + state.budget !== '' &&
          ' These curves leave out the longest length and the budget.'}
      </p>
    </div>
  );
}
