import { itemAt, type PackedWords, unpack } from '../../wasm/packed.js';
import { countOnes } from '../model/figure.js';
import type { PackedTable } from '../model/table.js';
import { visibleName } from '../model/visibleName.js';

export type Column = 'symbol' | 'weight' | 'probability' | 'codeword' | 'length' | 'ones';

export interface RowsRequest {
  table: PackedTable;
  words: PackedWords;
  /** Undefined for the order of the input. */
  column: Column | undefined;
  descending: boolean;
  find: string;
}

function sortKeys({ table, words, column }: RowsRequest): ArrayLike<number | string> {
  const { weights } = table;
  if (column === 'symbol') return unpack(table.symbols);
  if (column === 'length') return weights.map((_, i) => itemAt(words, i).length);
  if (column === 'ones') return weights.map((_, i) => countOnes(itemAt(words, i)));
  return weights;
}

/** The symbols that the codeword table lists, in its order, but for an exact match, which comes first. */
export function rows(request: RowsRequest): Uint32Array {
  const { table, words, column, find } = request;
  let listed = column === 'codeword' ? words.order.slice() : words.order.map((_, i) => i);
  const nameOf = (i: number): string => visibleName(itemAt(table.symbols, i)).text;
  if (find !== '') listed = listed.filter((i) => nameOf(i).includes(find));
  const sorted = sortRows(listed, request);
  const exact = find === '' ? -1 : sorted.findIndex((i) => nameOf(i) === find);
  if (exact > 0) {
    const match = sorted[exact] ?? 0;
    sorted.copyWithin(1, 0, exact);
    sorted[0] = match;
  }
  return sorted;
}

function sortRows(listed: Uint32Array, request: RowsRequest): Uint32Array {
  const { column, descending } = request;
  if (column === undefined || column === 'codeword') return descending ? listed.reverse() : listed;

  const keys = sortKeys(request);
  const sign = descending ? -1 : 1;
  return listed.sort((a, b) => {
    const [first = 0, second = 0] = [keys[a], keys[b]];
    if (first === second) return a - b;
    return first < second ? -sign : sign;
  });
}
