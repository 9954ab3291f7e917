import type { JSX } from 'preact';
import { itemAt } from '../../../../wasm/packed.js';
import type { PrefixStory } from '../../../../wasm/steps.js';
import { formatTable } from '../../../input/formatTable.js';
import type { Failure } from '../../../model/failure.js';
import type { PackedTable } from '../../../model/table.js';
import { changeOf, PAPERS_ALGORITHM } from '../../../state/examples.js';
import { DEFAULT_STATE, offers } from '../../../state/state.js';
import { type Built, figureOf } from '../../../store/results.js';
import { useStore } from '../../../store/store.js';
import { AboutLink } from '../../shared/AboutLink.js';
import { TreeView } from '../../shared/tree/TreeView.js';
import { StepsOf } from './StepsOf.js';
import { amount } from './script.js';

const STEPPABLE = 16;
/** A larger table has too many alphabetic steps for a first look. */
const SMALL = 6;

/** A table of the `kept` heaviest symbols, in their order. */
function heaviest({ symbols, weights }: PackedTable, kept: number): string {
  const least = weights.slice().sort().at(-kept) ?? 0;
  const heavier: number[] = [];
  const tied: number[] = [];
  weights.forEach((weight, i) => {
    if (weight >= least) (weight > least ? heavier : tied).push(i);
  });
  const rows = [...heavier, ...tied.slice(0, kept - heavier.length)].sort((a, b) => a - b);
  return formatTable(
    rows.map((i) => itemAt(symbols, i)),
    rows.map((i) => weights[i] ?? 0),
  );
}

function NoSteps({ built, failure }: { built: Built; failure: Failure }): JSX.Element {
  const { visit } = useStore();
  const { table } = built.input;
  const large = table.weights.length > STEPPABLE;
  const replace = (): void =>
    visit({
      input: 'table',
      reading: '',
      table: large ? heaviest(table, STEPPABLE) : DEFAULT_STATE.table,
    });
  return (
    <div class="scene">
      <div class="row">
        <p>{failure.message}</p>
        <button type="button" class="primary" onClick={replace}>
          {large ? `Keep only the ${STEPPABLE} heaviest` : 'Use a table of 6 symbols'}
        </button>
      </div>
      <TreeView label="The code’s tree" figure={figureOf(built)} />
    </div>
  );
}

/** Says what the table refutes, if it is a counterexample. */
function Refutation({ story: { shortcutCost, cost } }: { story: PrefixStory }): JSX.Element | null {
  const { visit } = useStore();
  if (shortcutCost === null) return null;
  return (
    <p class="example">
      <b>This table refutes Theorem 2 of the paper.</b> The paper’s shortcut sorts the symbols by
      weight, and its code costs {amount(shortcutCost)} instead of {amount(cost)}.{' '}
      <button type="button" class="link" onClick={() => visit({ tab: 'paper' })}>
        Compare the two codes
      </button>
    </p>
  );
}

function AlphabeticLink({ story }: { story: PrefixStory }): JSX.Element | null {
  const { state, visit } = useStore();
  const small = story.lengths.length <= SMALL;
  // An embedded example keeps the table that the lecturer chose.
  if (!offers(state.value, 'kind') || !(small || offers(state.value, 'examples'))) return null;
  const change = small ? ({ kind: 'alphabetic' } as const) : changeOf(PAPERS_ALGORITHM);
  return (
    <p class="note">
      <AboutLink>The paper</AboutLink>’s algorithm is for alphabetic codes, which keep the symbols
      in order.{' '}
      <button type="button" class="link" onClick={() => visit(change)}>
        See the alphabetic steps
      </button>
      {!small && ' for a small table.'}
    </p>
  );
}

export function Steps({ built }: { built: Built }): JSX.Element {
  const { state, edit } = useStore();
  return (
    <StepsOf
      table={built.input.table}
      rules={built.input.rules}
      step={Number.parseInt(state.value.step, 10) || 1}
      onStep={(step) => edit({ step: String(step) })}
      instead={(failure) => <NoSteps built={built} failure={failure} />}
      footer={(story, atAnEnd) => (
        <>
          {atAnEnd && <Refutation story={story} />}
          <AlphabeticLink story={story} />
        </>
      )}
    />
  );
}
