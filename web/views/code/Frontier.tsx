import type { JSX, TargetedMouseEvent } from 'preact';
import { useId, useState } from 'preact/hooks';
import type { Corner } from '../../../wasm/types.js';
import { cornersInView, FRONTIER_TITLE, plotFrontier } from '../../drawing/frontierChart.js';
import { count } from '../../model/format.js';
import type { PackedTable } from '../../model/table.js';
import { cornerSettings, rulesOf } from '../../state/request.js';
import { offers } from '../../state/state.js';
import { type Job, useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { ChartView } from './ChartView.js';
import { cornerNames, describeFrontier } from './tradeOffText.js';

/** With more symbols the frontier can take minutes, so it is found only on request. */
const MAX_UNASKED = 512;

/** The corners found so far. Until a new search has any, the last result stays in view. */
function cornersOf(job: Job<'frontier'>): Corner[] {
  const waiting = job.status.value.is === 'running' ? job.last.value : undefined;
  return job.current?.output ?? job.partial.value ?? waiting?.output ?? [];
}

interface PickerProps {
  corners: Corner[];
  /** The corner that is selected at first. */
  initial: number;
  onOpen(index: number): void;
}

function CornerPicker({ corners, initial, onOpen }: PickerProps): JSX.Element {
  const id = useId();
  const [picked, setPicked] = useState<number>();
  const index = picked !== undefined && picked < corners.length ? picked : initial;
  const open = ({ currentTarget }: TargetedMouseEvent<HTMLElement>): void => {
    // Another tab is about to replace this button, so the stage takes over the focus.
    currentTarget.closest<HTMLElement>('#stage')?.focus();
    onOpen(index);
  };
  return (
    <div class="row corners">
      <label for={id}>Corner</label>
      <select
        id={id}
        value={index}
        onChange={(event) => setPicked(event.currentTarget.selectedIndex)}
      >
        {cornerNames(corners).map((name, at) => (
          <option key={at} value={at} disabled={!cornerSettings(corners, at)}>
            {name}
          </option>
        ))}
      </select>
      <button type="button" onClick={open}>
        Open its code
      </button>
    </div>
  );
}

/** The best compromises between bits and ones, within the limit on ones and without it. */
export function Frontier({ table }: { table: PackedTable }): JSX.Element {
  const { state, build, visit } = useStore();
  const [askedFor, setAskedFor] = useState<PackedTable>();
  const wanted = table.weights.length <= MAX_UNASKED || askedFor === table;
  // The budget is left out, because opening a corner replaces the two costs that it counts.
  const { rules } = rulesOf({ ...state.value, minimize: 'length', budget: '' });
  const limited = rules?.maxOnes !== undefined;
  const job = useJob('frontier', wanted && rules ? { table, rules } : undefined);
  const unlimitedJob = useJob(
    'frontier',
    wanted && limited ? { table, rules: { ...rules, maxOnes: undefined } } : undefined,
  );

  const corners = cornersOf(job);
  const running = job.status.value.is === 'running';
  const present = build.current?.output;
  const hasBudget = state.value.budget.trim() !== '';
  const chart = {
    name: limited ? `D = ${rules.maxOnes}` : 'No limit on ones',
    corners,
    unlimited: cornersOf(unlimitedJob),
    present: present && { averageLength: present.averageLength, averageOnes: present.averageOnes },
  };
  const beyond = corners.length - cornersInView(chart).length;
  const open = (index: number): void => {
    const settings = cornerSettings(corners, index);
    if (settings) visit({ ...settings, tab: 'codewords' });
  };
  const mayOpen = offers(state.value, 'limits');
  return (
    <section
      class="scene"
      aria-label="Bits against ones"
      aria-busy={running || unlimitedJob.status.value.is === 'running'}
    >
      <p class="verdict" role={running ? undefined : 'status'}>
        <b>For a radio, bits are time and ones are energy.</b>{' '}
        {describeFrontier(corners, job.current && !hasBudget ? present : undefined, running)}
        {beyond > 0 && ` The chart leaves out ${count(beyond, 'corner')} with much longer codes.`}
        {corners[0]?.rounded && ' The weights were rounded.'}
        {hasBudget && ' The corners ignore the budget, and opening one removes it.'}
        {job.failure?.message}
        {!wanted &&
          `For ${count(table.weights.length, 'symbol')}, finding the best compromises can take a minute.`}
      </p>
      {!wanted && (
        <p>
          <button type="button" onClick={() => setAskedFor(table)}>
            Find the best compromises
          </button>
        </p>
      )}
      <Progress job={job} doing="Finding the corners" />
      <Progress job={unlimitedJob} doing="Finding the corners with no limit on ones" />
      {corners.length > 0 && (
        <ChartView
          label={FRONTIER_TITLE}
          chart={chart}
          plot={plotFrontier}
          onChoose={mayOpen ? open : undefined}
        />
      )}
      {corners.length > 0 && mayOpen && (
        <CornerPicker
          corners={corners}
          initial={Math.max(
            0,
            corners.findIndex(({ cost }) => cost === present?.cost),
          )}
          onOpen={open}
        />
      )}
    </section>
  );
}
