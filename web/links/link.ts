import type { PackedTable } from '../model/table.js';
import { DEFAULT_STATE, type State, usesSymbols } from '../state/state.js';
import { fieldsOf, stateOf } from './fields.js';
import { MAX_PLAIN, readFragment, writeFragment } from './fragment.js';

/** The last value of a link, where that is no free text, and what a sentence has put after it. */
const SENTENCE_END =
  /((?:^|&)(?:v|z|view|kind|order|tab|step|ones|length|budget|weights|lengths|n|floors|tasks|level|seed|embed|controls|theme)=[^&]*?)(?:[.,;:!?)\]}>'"*…。，）”’»]|%(?:22|27|29|3E|5D|C2%BB|E2%80%(?:99|9D|A6)|E3%80%82|EF%BC%8[9C])){1,6}$/i;

/** The state in an address's fragment, given with or without its #. Throws `InputError`. */
export function readLink(hash: string): State {
  const fragment = hash.replace(/^#/, '').replace(SENTENCE_END, '$1');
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
