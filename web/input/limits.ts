import { InputError } from '../../wasm/error.js';

export const MAX_BYTES = 64 * 2 ** 20;
export const MAX_SYMBOLS = 2 ** 20;
const TOO_MANY_SYMBOLS = 'There are more than 1,048,576 symbols. Use a smaller table.';

/** Makes a check that refuses any amount above `most`. */
function limit(most: number, message: string): (amount: number) => void {
  return (amount) => {
    if (amount > most) throw new InputError('too-large', message);
  };
}

export const checkBytes = limit(MAX_BYTES, 'The input is larger than 64 MB. Use a part of it.');
export const checkSymbols = limit(MAX_SYMBOLS, TOO_MANY_SYMBOLS);
/** Early stages cannot tell symbols from titles and totals, but must stop before memory runs out. */
export const checkRows = limit(MAX_SYMBOLS + 1000, TOO_MANY_SYMBOLS);
export const checkCells = limit(
  12 * 2 ** 20,
  'The table has too many cells. Keep only the symbols and the weights.',
);
export const checkUnpacked = limit(
  MAX_BYTES,
  'The workbook is larger than 64 MB once unpacked. Save the sheet as CSV, which is smaller.',
);
