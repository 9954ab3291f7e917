import type { JSX } from 'preact';
import { rulesOf } from '../../state/request.js';
import { useStore } from '../../store/store.js';
import { Disclosure } from '../../ui/Disclosure.js';
import { Segmented } from '../../ui/Segmented.js';
import { OnesInput } from '../shared/OnesInput.js';
import { TextField } from '../shared/TextField.js';
import { Offered } from '../shared/Workbench.js';

const KINDS = { prefix: 'Prefix', alphabetic: 'Alphabetic' };
const KIND_NOTES = {
  prefix: 'Symbols may go to any leaf.',
  alphabetic: 'The leaves keep the symbols in their order.',
};

export function OnesLimit(): JSX.Element {
  const { state, read, build } = useStore();
  const n = read.last.value?.output.weights.length ?? 0;
  return (
    <OnesInput
      label="Most ones in a codeword"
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
        <p class="note">{KIND_NOTES[state.value.kind]}</p>
      </div>
    </Offered>
  );
}

export function MoreLimits(): JSX.Element {
  const state = useStore().state.value;
  const { ones, ...more } = rulesOf(state).mistakes;
  const moreIsFaulty = Object.keys(more).length > 0;
  return (
    <Offered control="limits" faulty={moreIsFaulty}>
      <Disclosure name="More limits" opened={moreIsFaulty || state.length + state.budget !== ''}>
        <TextField
          name="length"
          label="Longest codeword, in bits"
          placeholder="No limit"
          mistake={more.length}
        />
        <TextField
          name="budget"
          label="Budget for each codeword"
          placeholder="No limit"
          mistake={more.budget}
        />
        <div class="pair">
          <TextField name="cost0" label="A 0 costs" mistake={more.cost0} />
          <TextField name="cost1" label="A 1 costs" mistake={more.cost1} />
        </div>
        <p class="note">The two costs count against the budget, once there is one.</p>
      </Disclosure>
    </Offered>
  );
}
