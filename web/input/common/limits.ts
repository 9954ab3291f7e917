import { InputError } from '../../../wasm/error.js';

export const MAX_BYTES = 64 * 2 ** 20;
export const MAX_SYMBOLS = 2 ** 20;
/** Leaves room for titles, a header and totals around the largest table. */
const MAX_ROWS = MAX_SYMBOLS + 1000;
const MAX_CELLS = 12 * 2 ** 20;

export function checkSize(input: string | Uint8Array): void {
  if (input.length > MAX_BYTES || (typeof input === 'string' && overflowsAsUtf8(input))) {
    throw new InputError('too-large', 'The input is larger than 64 MB. Use a part of it.');
  }
}

export function checkUnpacked(size: number): void {
  if (size <= MAX_BYTES) return;
  throw new InputError(
    'too-large',
    'The workbook unpacks to more than 64 MB. Save the sheet as CSV, which is smaller.',
  );
}

export function checkSymbols(count: number): void {
  if (count > MAX_SYMBOLS) throw tooManySymbols();
}

/** For stages that cannot yet tell symbols from the rest, but must stop before memory runs out. */
export function checkRows(count: number): void {
  if (count > MAX_ROWS) throw tooManySymbols();
}

export function checkCells(count: number): void {
  if (count > MAX_CELLS) {
    throw new InputError(
      'too-large',
      'The table has too many cells. Keep only the symbols and the weights.',
    );
  }
}

function tooManySymbols(): InputError {
  return new InputError('too-large', 'There are more than 1,048,576 symbols. Use fewer.');
}

function overflowsAsUtf8(text: string): boolean {
  if (text.length * 3 <= MAX_BYTES) return false;
  let size = text.length;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    // Each half of a surrogate pair stands for two of the four bytes.
    if (unit > 0x7f) size += unit < 0x800 || unit >> 11 === 0x1b ? 1 : 2;
  }
  return size > MAX_BYTES;
}
