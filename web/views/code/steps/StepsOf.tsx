import type { ComponentChildren, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { unpack } from '../../../../wasm/packed.js';
import type { PrefixStory } from '../../../../wasm/steps.js';
import { leavesOf } from '../../../drawing/stepTrees.js';
import type { Failure } from '../../../model/failure.js';
import type { Rules } from '../../../model/rules.js';
import type { PackedTable } from '../../../model/table.js';
import { type Done, useJob } from '../../../store/job.js';
import { type Skip, Stepper } from '../../../ui/Stepper.js';
import { PrefixScene } from './PrefixScene.js';
import { prefixScript } from './prefixScript.js';
import type { Step } from './script.js';
import { TableScene } from './TableScene.js';
import { tableScript } from './tableScript.js';
import { Tables } from './tables.js';

interface Props {
  /** Keep it the same object while its contents are the same. */
  table: PackedTable;
  rules: Rules;
  /** Counted from 1. A number that is too large shows the last step. */
  step: number;
  onStep(step: number): void;
  /** Stands under the steps of a prefix code. `atAnEnd` is true on the first and the last. */
  footer?(story: PrefixStory, atAnEnd: boolean): ComponentChildren;
  /** What to show where there are no steps, in place of the bare reason. */
  instead?(failure: Failure): JSX.Element;
}

interface Script {
  steps: Step[];
  skip?: Skip | undefined;
  scene(at: number, props: Props): JSX.Element;
}

function scriptOf({ input: { table, rules }, output: story }: Done<'story'>): Script {
  const leaves = leavesOf(unpack(table.symbols), table.weights);
  if ('merges' in story) {
    const steps = prefixScript(story, leaves, rules);
    return {
      steps,
      // The step after the last merge shows Huffman's lengths, which the next chapter needs.
      skip: { name: 'Skip the merges', to: story.merges.length + 2 },
      scene: (at, { footer }) => (
        <>
          <PrefixScene step={steps[at] as Step} leaves={leaves} />
          {footer?.(story, at === 0 || at === steps.length - 1)}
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
      skip={script.skip}
      busy={!job.current}
    >
      {(at) => [script.steps[at]?.sentence, script.scene(at, props)]}
    </Stepper>
  );
}
