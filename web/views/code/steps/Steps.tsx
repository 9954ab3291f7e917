import type { JSX } from 'preact';
import { itemAt } from '../../../../wasm/packed.js';
import { formatTable } from '../../../input/formatTable.js';
import type { Failure } from '../../../model/failure.js';
import type { PackedTable } from '../../../model/table.js';
import { DEFAULT_STATE, offers } from '../../../state/state.js';
import { type Built, figureOf } from '../../../store/results.js';
import { useStore } from '../../../store/store.js';
import { AboutLink } from '../../shared/AboutLink.js';
import { TreeView } from '../../shared/tree/TreeView.js';
import { StepsOf } from './StepsOf.js';

const STEPPABLE = 16;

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

export function Steps({ built }: { built: Built }): JSX.Element {
  const { state, edit, visit } = useStore();
  return (
    <StepsOf
      table={built.input.table}
      rules={built.input.rules}
      step={Number.parseInt(state.value.step, 10) || 1}
      onStep={(step) => edit({ step: String(step) })}
      instead={(failure) => <NoSteps built={built} failure={failure} />}
      footer={
        offers(state.value, 'kind') && (
          <p class="note">
            <AboutLink>The paper</AboutLink>’s own algorithm keeps the symbols in order.{' '}
            <button type="button" class="link" onClick={() => visit({ kind: 'alphabetic' })}>
              See the alphabetic steps
            </button>
          </p>
        )
      }
    />
  );
}
