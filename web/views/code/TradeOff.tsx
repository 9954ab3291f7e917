import type { JSX } from 'preact';
import { decimalsOf, type Series, valueAt } from '../../drawing/chart.js';
import { count } from '../../model/format.js';
import type { PackedTable } from '../../model/table.js';
import { rulesOf } from '../../state/request.js';
import { offers } from '../../state/state.js';
import { type Job, useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { Scroll } from '../../ui/Scroll.js';
import { AboutLink } from '../shared/AboutLink.js';
import { ChartView } from './ChartView.js';

interface Curve {
  name: string;
  job: Job<'tradeOff'>;
}

interface NumbersProps {
  /** Each group is written with its own number of decimals. */
  groups: Series[][];
  columns: number;
  current: number | undefined;
  onChoose: ((column: number) => void) | undefined;
}

const PAPER = 'Paper’s method';
/** With more symbols, the curves that only serve to compare can take minutes. */
const MAX_COMPARED = 8192;

function Numbers({ groups, columns, current = 0, onChoose }: NumbersProps): JSX.Element {
  const everyD = Array.from({ length: columns }, (_, i) => i + 1);
  const look = (ones: number): string => (ones === Math.min(current, columns) ? 'lit' : '');
  return (
    <Scroll label="The figures for each D">
      <table class="numbers">
        <thead>
          <tr>
            <th scope="col" class="col-symbol">
              Most ones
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
          {groups.flatMap((group) => {
            const decimals = decimalsOf(group);
            return group.map((series) => (
              <tr key={series.name}>
                <th scope="row" class="col-symbol">
                  {series.name === PAPER ? <AboutLink>{PAPER}</AboutLink> : series.name}
                </th>
                {everyD.map((ones) => (
                  <td key={ones} class={look(ones)}>
                    {valueAt(series, ones)?.toFixed(decimals) ?? '–'}
                  </td>
                ))}
              </tr>
            ));
          })}
        </tbody>
      </table>
    </Scroll>
  );
}

function caveatOf({ name, job }: Curve): string {
  const points = job.current?.output ?? [];
  if (job.failure?.code === 'too-large')
    return ` ${name}: left out, as it is too large to compute.`;
  if (job.failure) return ` ${name}: ${job.failure.message}`;
  const unproven = name !== PAPER && points.some(({ optimal }) => !optimal);
  return unproven ? ` ${name}: time ran out, so some points are only upper bounds.` : '';
}

/** The result, or while a newer one is being worked out the last one. */
function shown<T extends 'tradeOff' | 'onesByLimit'>(job: Job<T>): Job<T>['current'] {
  return job.status.value.is === 'running' ? job.last.value : job.current;
}

export function TradeOff({ table }: { table: PackedTable }): JSX.Element {
  const store = useStore();
  const state = store.state.value;
  const { kind } = state;
  const large = table.weights.length > MAX_COMPARED;
  const useCurve = (name: string, of: typeof kind, method: 'exact' | 'paper'): Curve => {
    const wanted = !large || (of === kind && method === 'exact');
    return {
      name,
      job: useJob('tradeOff', wanted ? { table, rules: { kind: of }, method } : undefined),
    };
  };
  const prefix = useCurve('Prefix', 'prefix', 'exact');
  const paper = useCurve(PAPER, 'prefix', 'paper');
  const alphabetic = useCurve('Alphabetic', 'alphabetic', 'exact');
  const own = kind === 'prefix' ? prefix : alphabetic;
  const curves = [own, paper, kind === 'prefix' ? alphabetic : prefix];
  const points = shown(own.job)?.output;
  const upTo = own.job.current?.output.length;
  const onesJob = useJob('onesByLimit', upTo ? { table, rules: { kind }, upTo } : undefined);
  const entropyJob = useJob('entropy', table);
  const entropy = entropyJob.last.value?.output;

  const bits = curves.flatMap(({ name, job }) => {
    const values = shown(job)?.output.map(({ averageLength }) => averageLength);
    return values ? [{ name, values }] : [];
  });
  const sent = points && onesJob.last.value?.output;
  const ones = sent?.some(Boolean) ? [{ name: 'Average ones', values: sent }] : [];
  const columns = 1 + Math.max(2, ...bits.map(({ values }) => values.length));
  const { rules } = rulesOf(state);
  const current = points && rules && (rules.maxOnes ?? Infinity);
  const choose = offers(state, 'ones')
    ? (column: number): void => store.edit({ ones: column < columns ? String(column) : '' })
    : undefined;
  const jobs = [...curves.map(({ job }) => job), onesJob, entropyJob];
  return (
    <div class="scene" aria-busy={jobs.some((job) => job.status.value.is === 'running')}>
      <p class="verdict" role="status">
        {points && (
          <b>
            For {kind} codes the limit costs nothing from D&nbsp;=&nbsp;{points.length}.
          </b>
        )}{' '}
        Bits are a radio’s time, and ones its energy.
        {curves.map(caveatOf)}
        {large && ` Other methods are drawn for up to ${count(MAX_COMPARED, 'symbol')}.`}
        {points?.some(({ rounded }) => rounded) && ' The weights were rounded.'}
        {state.length + state.budget !== '' &&
          ' These curves leave out the longest length and the budget.'}
      </p>
      {curves.map(({ name, job }) => (
        <Progress key={name} job={job} doing={name} />
      ))}
      <Progress job={onesJob} doing="Counting the ones" />
      {bits.length > 0 && entropy !== undefined && (
        <>
          <div class="sides charts fill">
            <ChartView
              chart={{
                title: 'Bits per symbol',
                series: bits,
                columns,
                current,
                floor: { name: 'Entropy', value: entropy },
              }}
              onChoose={choose}
            />
            {ones.length > 0 && (
              <ChartView
                chart={{ title: 'Average ones per symbol', series: ones, columns, current }}
                onChoose={choose}
              />
            )}
          </div>
          <Numbers groups={[bits, ones]} columns={columns} current={current} onChoose={choose} />
        </>
      )}
    </div>
  );
}
