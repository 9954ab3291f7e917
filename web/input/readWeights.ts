import { InputError } from '../../wasm/error.js';
import { checkSpelling } from '../../wasm/spelling.js';
import type { Reading, ReadOptions, ReadTable, Table } from '../model/table.js';
import { Dialogue } from './reading/dialogue.js';
import { readTable } from './readTable.js';
import { accept, type Input } from './text/decode.js';

/** Alternatives are tried out while that takes no more than reading this many bytes. */
const MAX_TRIED = 200_000;

/**
 * Reads a table or a list of weights. `notes` says what was skipped or guessed. Throws an
 * `AmbiguousError` if the reader cannot tell which of several readings is meant.
 */
export function readWeights(input: Input, options?: ReadOptions): ReadTable {
  checkSpelling(options, { reading: true, encoding: true });
  const dialogue = new Dialogue(options);
  const table = readTable(input, dialogue);
  const { alternatives } = dialogue;
  const size = accept(input).length + table.weights.length * 10;
  if (size * alternatives.length > MAX_TRIED) return { ...table, alternatives };

  const contentOf = ({ symbols, weights }: Table): string => JSON.stringify([symbols, weights]);
  const known = new Set(alternatives.length > 0 ? [contentOf(table)] : []);
  const leadsElsewhere = ({ reading }: Reading): boolean => {
    try {
      const other = readTable(input, new Dialogue({ ...options, reading }));
      return known.size < known.add(contentOf(other)).size;
    } catch (error) {
      if (error instanceof InputError) return error.code === 'ambiguous';
      throw error;
    }
  };
  return { ...table, alternatives: alternatives.filter(leadsElsewhere) };
}
