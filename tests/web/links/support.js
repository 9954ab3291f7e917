import { unpack } from '../../../wasm/packed.js';
import { sourceOf } from '../../../web/state/request.js';
import { CHOICES, DEFAULT_STATE, TEXTS } from '../../../web/state/state.js';
import { read } from '../../../web/tasks/read.js';

export const stateWith = (change) => ({ ...DEFAULT_STATE, ...change });

/** What a state's input is read as, or undefined for a mistake. */
export const tableIn = (state) => read(sourceOf(state)).catch(() => undefined);

/** All that a state shows: its settings, and its input as symbols and weights. */
export async function meaningOf(state) {
  const table = await tableIn(state);
  const keys = Object.keys({ ...CHOICES, ...TEXTS }).filter(
    (key) => !['table', 'reading', 'text', 'unit'].includes(key),
  );
  return {
    ...Object.fromEntries(keys.map((key) => [key, state[key]])),
    symbols: table && unpack(table.symbols),
    weights: table && Array.from(table.weights),
  };
}
