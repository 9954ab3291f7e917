import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Choice } from '../../../../wasm/steps.js';
import type { ForestNode } from '../../../drawing/forest.js';
import { grownTo } from '../../../drawing/stepTrees.js';
import { describeChoice, type PrefixStep } from './prefixScript.js';
import { SketchView } from './SketchView.js';
import { amount } from './script.js';
import { Totals } from './Totals.js';

/** A step's trees, and its choices. Pressing a total shows the tree that reaches it. */
export function PrefixScene({
  step,
  leaves,
}: {
  step: PrefixStep;
  leaves: ForestNode[];
}): JSX.Element {
  const { choices, taken, placing, example } = step;
  const [pressed, press] = useState<Choice>();
  const tried = choices?.find((choice) => choice === pressed);
  const sketch = useMemo(
    () => (tried ? grownTo(tried.tree, Infinity, leaves) : step.sketch),
    [tried, step, leaves],
  );
  const total = (choice: Choice): JSX.Element | string =>
    choice.total === Infinity ? (
      'no room'
    ) : (
      <button
        type="button"
        aria-pressed={choice === tried}
        onClick={() => press(choice === tried ? undefined : choice)}
      >
        {amount(choice.total)}
      </button>
    );
  return (
    <>
      <SketchView sketch={sketch} label={step.chapter} />
      {placing && (
        <Totals
          label="The lengths to place"
          rows={[
            ['Huffman’s length', placing.counts.map((_, i) => i + 1)],
            ['Number of symbols', placing.counts],
          ]}
          winner={placing.length - 1}
        />
      )}
      {example && (
        <p class="example">
          <b>An example.</b> {describeChoice(example, leaves)}
        </p>
      )}
      {choices && (
        <div class="choices">
          <Totals
            label="The choices on this level"
            rows={[
              ['Nodes that split', choices.map(({ splits }) => splits)],
              ['Best total cost', choices.map(total)],
            ]}
            winner={choices.findIndex(({ splits }) => splits === taken)}
          />
          <p class="note" aria-live="polite">
            {tried
              ? describeChoice(tried, leaves)
              : 'Press a total to see the finished tree that it comes from.'}
          </p>
        </div>
      )}
    </>
  );
}
