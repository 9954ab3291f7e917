import { isNumber, UNCALCULATED } from '../tokens/numerals.js';

/** A quoted cell is an object, because its blanks are meant and it is more likely a symbol. */
export type InputCell = string | { quoted: string };

export const isQuoted = (cell: InputCell | undefined): boolean => typeof cell === 'object';

export function textOf(cell: InputCell | undefined): string {
  return typeof cell === 'object' ? cell.quoted : (cell ?? '');
}

export function isFilled(cell: InputCell | undefined): boolean {
  return textOf(cell).trim() !== '';
}

/** A formula without a value counts too, so that its column is not passed over for another. */
export function holdsNumber(cell: InputCell | undefined): boolean {
  const text = textOf(cell);
  return isNumber(text) || text.startsWith(UNCALCULATED);
}
