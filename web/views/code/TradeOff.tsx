import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { decimalsOf, plot, type Series, valueAt } from '../../drawing/chart.js';
import { count } from '../../model/format.js';
import type { PackedTable } from '../../model/table.js';
import { rulesOf } from '../../state/request.js';
import { offers } from '../../state/state.js';
import { type Job, useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import type { Output } from '../../tasks/index.js';
import { Progress } from '../../ui/Progress.js';
import { Scroll } from '../../ui/Scroll.js';
import { AboutLink } from '../shared/AboutLink.js';
import { ChartView } from './ChartView.js';
import { Frontier } from './Frontier.js';
import { describeFreeLimit } from './tradeOffText.js';

interface Curve {
  name: string;
  job: Job<'tradeOff'>;
}

interface NumbersProps {
  series: Series[];
  columns: number;
  current: number | undefined;
  onChoose: ((column: number) => void) | undefined;
}

const PAPER = 'Paper’s shortcut';
/** With more symbols, the curves that only serve to compare can take minutes. */
const MAX_COMPARED = 8192;

function Numbers({ series, columns, current = 0, onChoose }: NumbersProps): JSX.Element {
  const everyD = Array.from({ length: columns }, (_, i) => i + 1);
  const decimals = decimalsOf(series);
  const look = (ones: number): string => (ones === Math.min(current, columns) ? 'lit' : '');
  return (
    <Scroll label="Bits per symbol for each D">
      <table class="numbers">
        <thead>
          <tr>
            <th scope="col" class="col-symbol">
              Limit on ones, D
            </th>
            {everyD.map((ones) => {
              const name = ones < columns ? String(ones) : 'No limit';
              return (
                <th key={ones} scope="col" class={look(ones)}>
                  {onChoose ? (
                    <button
                      type="button"
                      class="link"
                      aria-label={`Set D to ${name}`}
                      onClick={() => onChoose(ones)}
                    >
                      {name}
                    </button>
                  ) : (
                    name
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {series.map((each) => (
            <tr key={each.name}>
              <th scope="row" class="col-symbol">
                {each.name === PAPER ? <AboutLink>{PAPER}</AboutLink> : each.name}
              </th>
              {everyD.map((ones) => (
                <td key={ones} class={look(ones)}>
                  {valueAt(each, ones)?.toFixed(decimals) ?? '–'}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroll>
  );
}

function caveatOf({ name, job }: Curve): string {
  const curve = ` The curve “${name}”`;
  if (job.failure?.code === 'too-large')
    return `${curve} is missing, because it is too large to work out.`;
  if (job.failure) return `${curve} is missing. ${job.failure.message}`;
  const unproven = name !== PAPER && job.current?.output.some(({ optimal }) => !optimal);
  return unproven ? `${curve} may be too high in places, because time ran out.` : '';
}

/** The result, or the last one while a newer one is being worked out. */
function pointsOf(job: Job<'tradeOff'>): Output<'tradeOff'> | undefined {
  return (job.status.value.is === 'running' ? job.last.value : job.current)?.output;
}

/** The average length of the shortest code for each D. */
function BitsByLimit({ table }: { table: PackedTable }): JSX.Element {
  const store = useStore();
  const state = store.state.value;
  const { kind } = state;
  const large = table.weights.length > MAX_COMPARED;
  const [withPaper, setWithPaper] = useState(false);
  const useCurve = (name: string, of: typeof kind, method: 'exact' | 'paper'): Curve => {
    const wanted = method === 'paper' ? withPaper && !large : of === kind || !large;
    return {
      name,
      job: useJob('tradeOff', wanted ? { table, rules: { kind: of }, method } : undefined),
    };
  };
  const prefix = useCurve('Prefix', 'prefix', 'exact');
  const alphabetic = useCurve('Alphabetic', 'alphabetic', 'exact');
  const paper = useCurve(PAPER, 'prefix', 'paper');
  const [own, other] = kind === 'prefix' ? [prefix, alphabetic] : [alphabetic, prefix];
  const curves = [own, other, paper];
  const points = pointsOf(own.job);
  const entropyJob = useJob('entropy', table);
  const entropy = entropyJob.last.value?.output;

  const series = curves.flatMap(({ name, job }) => {
    const values = pointsOf(job)?.map(({ averageLength }) => averageLength);
    return values ? [{ name, values }] : [];
  });
  const columns = 1 + Math.max(2, ...series.map(({ values }) => values.length));
  const { rules } = rulesOf(state);
  const current = points && rules && (rules.maxOnes ?? Infinity);
  const choose = offers(state, 'ones')
    ? (column: number): void => store.edit({ ones: column < columns ? String(column) : '' })
    : undefined;
  const busy = [...curves.map(({ job }) => job), entropyJob].some(
    (job) => job.status.value.is === 'running',
  );
  return (
    <section class="scene" aria-label="Bits against the limit on ones" aria-busy={busy}>
      <p class="verdict" role="status">
        <b>{points && describeFreeLimit(kind, points)}</b> Each point is a shortest code.
        {curves.map(caveatOf)}
        {large && ` Other curves are drawn only for up to ${count(MAX_COMPARED, 'symbol')}.`}
        {points?.some(({ rounded }) => rounded) && ' The weights were rounded.'}
        {state.length + state.budget !== '' &&
          ' The curves ignore the maximum length and the budget.'}
      </p>
      {curves.map(({ name, job }) => (
        <Progress key={name} job={job} doing={name} />
      ))}
      {series.length > 0 && entropy !== undefined && (
        <>
          <ChartView
            label="Bits per symbol against D"
            chart={{
              title: 'Bits per symbol',
              series,
              columns,
              current,
              floor: { name: 'Entropy', value: entropy },
            }}
            plot={plot}
            onChoose={choose}
          />
          <Numbers series={series} columns={columns} current={current} onChoose={choose} />
        </>
      )}
      {!large && (
        <label class="note">
          <input type="checkbox" checked={withPaper} onChange={() => setWithPaper(!withPaper)} />{' '}
          Show the paper’s shortcut
        </label>
      )}
    </section>
  );
}

export function TradeOff({ table }: { table: PackedTable }): JSX.Element {
  return (
    <div class="scene sides charts fill">
      <BitsByLimit table={table} />
      <Frontier table={table} />
    </div>
  );
}
