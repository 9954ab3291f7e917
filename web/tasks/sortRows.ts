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

/** The symbols that the codeword table lists, in its order. */
export function rows(request: RowsRequest): Uint32Array {
  const { table, words, column, descending, find } = request;
  let listed = column === 'codeword' ? words.order.slice() : words.order.map((_, i) => i);
  if (find !== '') {
    listed = listed.filter((i) => visibleName(itemAt(table.symbols, i)).text.includes(find));
  }
  if (column === undefined || column === 'codeword') return descending ? listed.reverse() : listed;

  const keys = sortKeys(request);
  const sign = descending ? -1 : 1;
  return listed.sort((a, b) => {
    const [first = 0, second = 0] = [keys[a], keys[b]];
    if (first === second) return a - b;
    return first < second ? -sign : sign;
  });
}
