import type { PackedTable } from '../model/table.js';
import { DEFAULT_STATE, type State, usesSymbols } from '../state/state.js';
import { fieldsOf, stateOf } from './fields.js';
import { MAX_PLAIN, readFragment, writeFragment } from './fragment.js';

/** The state in an address's fragment, given with or without its #. Throws `InputError`. */
export function readLink(hash: string): State {
  const fragment = hash.replace(/^#/, '');
  return fragment === '' ? DEFAULT_STATE : stateOf(readFragment(fragment));
}

/** The fragment for a state, with its #. Undefined where no link can hold it. */
export function writeLink(state: State, table: PackedTable | undefined): string | undefined {
  const tooMany = state.input !== 'text' && (table?.weights.length ?? 0) > MAX_PLAIN / 20;
  const tooLong = state.input !== 'file' && state[state.input].length > MAX_PLAIN;
  const fields = usesSymbols(state) && (tooMany || tooLong) ? undefined : fieldsOf(state, table);
  const fragment = fields && writeFragment(fields);
  return fragment && `#${fragment}`;
}
