import type { JSX } from 'preact';
import { useId } from 'preact/hooks';
import type { Minimize } from '../../../wasm/types.js';
import { rulesOf } from '../../state/request.js';
import { useStore } from '../../store/store.js';
import { Disclosure } from '../../ui/Disclosure.js';
import { Segmented } from '../../ui/Segmented.js';
import { OnesInput } from '../shared/OnesInput.js';
import { TextField } from '../shared/TextField.js';
import { Offered } from '../shared/Workbench.js';

const KINDS = { prefix: 'Prefix', alphabetic: 'Alphabetic' };

export function OnesLimit(): JSX.Element {
  const { state, read, build } = useStore();
  const n = read.last.value?.output.weights.length ?? 0;
  return (
    <OnesInput
      label="Limit on ones"
      stops={state.value.kind === 'prefix' ? Math.log2(n) : Math.min(n - 1, 20)}
      mistake={rulesOf(state.value).mistakes.ones ?? build.failure?.message}
    />
  );
}

export function KindInput(): JSX.Element {
  const { state, edit } = useStore();
  return (
    <Offered control="kind">
      <div class="group kind">
        <Segmented
          label="Kind of code"
          options={KINDS}
          value={state.value.kind}
          onChange={(kind) => edit({ kind })}
        />
        {state.value.kind === 'alphabetic' && (
          <p class="note">The leaves keep the symbols in their order.</p>
        )}
      </div>
    </Offered>
  );
}

const OBJECTIVES: Record<Minimize, { name: string; note: string }> = {
  length: {
    name: 'Length',
    note: 'The code is as short as possible. Another code of the same length may have fewer ones.',
  },
  'length-then-ones': {
    name: 'Length, then ones',
    note: 'Among the shortest codes, this picks one that sends the fewest ones.',
  },
  'outcome-cost': {
    name: 'Sending cost',
    note: 'The code costs as little as possible to send, with these costs for each bit.',
  },
};

function ObjectiveInput(): JSX.Element {
  const { state, edit } = useStore();
  const { minimize } = state.value;
  const id = useId();
  return (
    <>
      <div class="field">
        <label for={id}>What to minimise</label>
        <select
          id={id}
          value={minimize}
          aria-describedby={`${id}-note`}
          onChange={({ currentTarget }) => edit({ minimize: currentTarget.value as Minimize })}
        >
          {Object.entries(OBJECTIVES).map(([value, { name }]) => (
            <option key={value} value={value}>
              {name}
            </option>
          ))}
        </select>
      </div>
      <p id={`${id}-note`} class="note">
        {OBJECTIVES[minimize].note}
      </p>
    </>
  );
}

export function MoreLimits(): JSX.Element {
  const state = useStore().state.value;
  const { ones, ...more } = rulesOf(state).mistakes;
  const moreIsFaulty = Object.keys(more).length > 0;
  const inUse = state.length + state.budget !== '' || state.minimize === 'outcome-cost';
  return (
    <Offered control="limits" faulty={moreIsFaulty}>
      <Disclosure name="More options" opened={moreIsFaulty || inUse}>
        <ObjectiveInput />
        <div class="pair">
          <TextField name="cost0" label="A 0 costs" mistake={more.cost0} />
          <TextField name="cost1" label="A 1 costs" mistake={more.cost1} />
        </div>
        {state.minimize !== 'outcome-cost' && (
          <p class="note">
            These two costs count only if you set a budget or minimise the sending cost.
          </p>
        )}
        <TextField
          name="budget"
          label="Budget for sending each codeword"
          placeholder="No limit"
          mistake={more.budget}
        />
        <TextField
          name="length"
          label="Maximum length, in bits"
          placeholder="No limit"
          mistake={more.length}
        />
      </Disclosure>
    </Offered>
  );
}
