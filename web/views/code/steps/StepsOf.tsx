import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { unpack } from '../../../../wasm/packed.js';
import { leavesOf } from '../../../drawing/stepTrees.js';
import type { Failure } from '../../../model/failure.js';
import type { Rules } from '../../../model/rules.js';
import type { PackedTable } from '../../../model/table.js';
import { type Done, useJob } from '../../../store/job.js';
import { Stepper } from '../../../ui/Stepper.js';
import { PrefixScene } from './PrefixScene.js';
import { prefixScript } from './prefixScript.js';
import type { Step } from './script.js';
import { TableScene } from './TableScene.js';
import { tableScript } from './tableScript.js';
import { Tables } from './tables.js';

interface Props {
  /** The same object while it holds the same. */
  table: PackedTable;
  rules: Rules;
  /** Counted from 1. One that is too large shows the last. */
  step: number;
  onStep(step: number): void;
  /** Stands under the steps of a prefix code. */
  footer?: ComponentChildren;
  /** What to show where there are no steps, in place of the bare reason. */
  instead?(failure: Failure): JSX.Element;
}

interface Script {
  steps: Step[];
  scene(at: number, props: Props): JSX.Element;
}

function scriptOf({ input: { table, rules }, output: story }: Done<'story'>): Script {
  const leaves = leavesOf(unpack(table.symbols), table.weights);
  if ('merges' in story) {
    const steps = prefixScript(story, leaves, rules);
    return {
      steps,
      scene: (at, { footer }) => (
        <>
          <PrefixScene step={steps[at] as Step} leaves={leaves} />
          {footer}
        </>
      ),
    };
  }
  const tables = new Tables(story, leaves);
  const steps = tableScript(tables);
  return {
    steps,
    scene: (at, { onStep }) => (
      <TableScene tables={tables} step={steps[at] as (typeof steps)[0]} onStep={onStep} />
    ),
  };
}

/** The steps that lead to the best code for a table. */
export function StepsOf(props: Props): JSX.Element {
  const { table, rules, step, onStep, instead } = props;
  const job = useJob('story', { table, rules });
  const done = job.last.value;
  const script = useMemo(() => done && scriptOf(done), [done]);
  if (job.failure) return instead?.(job.failure) ?? <p>{job.failure.message}</p>;
  if (!script) return <p aria-busy="true" />;
  return (
    <Stepper
      count={script.steps.length}
      of={script}
      step={step}
      onStep={onStep}
      chapters={script.steps.map(({ chapter }) => chapter)}
      busy={!job.current}
    >
      {(at) => [script.steps[at]?.sentence, script.scene(at, props)]}
    </Stepper>
  );
}
