import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Job } from '../../store/job.js';
import type { JobName } from '../../tasks/index.js';
import { Exhibits, OFF_STAGE } from './exhibits.js';

interface Props {
  /** The jobs that the result comes from. */
  jobs: Pick<Job<JobName>, 'status' | 'failure'>[];
  /** Leaves it to another result on the stage to say why there is none. */
  quiet?: boolean;
  sought?: 'code' | 'strategy';
  /** The last good result, if there is one. */
  children: ComponentChildren;
}

/** Dims a result that no longer belongs to the input, and keeps it from Export. */
export function Result({ jobs, quiet, sought = 'code', children }: Props): JSX.Element {
  const stage = useContext(Exhibits);
  const statuses = jobs.map((job) => job.status.value.is);
  const busy = statuses.includes('running');
  const stale = !busy && statuses.some((status) => status !== 'done');
  const why = jobs.some((job) => job.failure?.code === 'infeasible')
    ? `No ${sought} exists within these limits.`
    : 'There is nothing to show yet: see the message beside the input.';
  return (
    <div
      class={`result ${stale && children ? 'stale' : ''}`}
      aria-busy={busy}
      inert={stale && Boolean(children)}
    >
      <Exhibits.Provider value={busy || stale ? OFF_STAGE : stage}>
        {children || (stale && !quiet && <p class="empty">{why}</p>)}
      </Exhibits.Provider>
    </div>
  );
}
