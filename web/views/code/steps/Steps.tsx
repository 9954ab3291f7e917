import type { JSX } from 'preact';
import type { Level } from '../../../../wasm/details.js';
import { count, formatNumber } from '../../../model/format.js';
import { useJob } from '../../../store/job.js';
import { Stepper } from '../../../ui/Stepper.js';
import { type Built, figureOf } from '../../shared/summary.js';
import { TreeView } from '../../shared/tree/TreeView.js';
import { TableSteps } from './TableSteps.js';

function describeLevel({ nodes, barred, splits, payment, paid }: Level, depth: number): string {
  const leaves = nodes - splits;
  const adds = `The symbols below weigh ${formatNumber(payment)}`;
  if (depth === 0)
    return `The root has to split. ${adds}, and each needs a first bit, so the cost starts there.`;
  const level = `Level ${depth} has ${count(nodes, 'node')}`;
  if (splits === 0)
    return `${level}, for the last ${count(leaves, 'symbol')}. The tree is whole, and costs ${formatNumber(paid)}.`;
  const limited = barred > 0 ? `, and the limits keep ${count(barred, 'node')} from splitting` : '';
  const heaviest =
    leaves === 1
      ? 'the heaviest symbol left takes the other'
      : `the ${leaves} heaviest symbols left take the others`;
  const choice =
    leaves === 0
      ? 'All of them will split'
      : `${count(splits, 'node')} will split, and ${heaviest}`;
  return `${level}${limited}. ${choice}. ${adds}, which brings the cost to ${formatNumber(paid)}.`;
}

function shortcutOf({ output }: Built, levels: Level[]): string {
  if (output.excess === 0) return 'Huffman’s lengths keep within the limits';
  return levels.every(({ splits }) => splits <= 1)
    ? 'the limits leave only a comb'
    : 'with equal weights, the shallowest tree is best';
}

function LevelSteps({ built }: { built: Built }): JSX.Element | null {
  const job = useJob('levelSteps', built.input);
  const trace = job.current?.output;
  if (!trace) return <p aria-busy={!job.failure}>{job.failure?.message}</p>;
  const { levels, states } = trace;
  return (
    <div class="stack">
      <Stepper count={levels.length} of={trace}>
        {(depth) => [
          describeLevel(levels[depth] as Level, depth),
          <TreeView
            key="tree"
            label="The tree so far"
            figure={figureOf(built)}
            only={(path) => path.length <= depth}
          />,
        ]}
      </Stepper>
      <p class="note">
        {states > 0
          ? `The search chooses the nodes that split, level by level. It kept ${count(states, 'partly grown tree')}, and its bounds ruled out all the other choices.`
          : `This tree took no search: ${shortcutOf(built, levels)}.`}
      </p>
    </div>
  );
}

export function Steps({ built }: { built: Built }): JSX.Element {
  return built.input.rules.kind === 'prefix' ? (
    <LevelSteps built={built} />
  ) : (
    <TableSteps built={built} />
  );
}
