// Typed lists of lengths and of codewords.

import { itemAt, type Packed, pack } from '../../wasm/packed.js';
import { invalid, show } from '../model/failure.js';
import { count } from '../model/format.js';
import { visibleName } from '../model/visibleName.js';

/** An empty place between two commas is kept. */
export function splitList(text: string): string[] {
  return text
    .trim()
    .replace(/\s+/g, ' ')
    .split(/ ?[,;] ?| /);
}

export function readLengths(text: string): number[] {
  const items = splitList(text.replace(/^\s*[[({⟨<]|[\])}⟩>]\s*$/g, ''));
  if (items.at(-1) === '') items.pop();
  return items.map((item, i) => {
    if (/^\d+$/.test(item)) return Number(item);
    const fault = item ? `, ${show(item)}, is not a whole number from 0 up` : ' is missing';
    throw invalid(`Entry ${i + 1}${fault}.`);
  });
}

export function readOwnCode(text: string, symbols: Packed): Packed {
  const n = symbols.starts.length - 1;
  const words = splitList(text);
  while (words.at(-1) === '') words.pop();
  if (words.length > n) {
    throw invalid(`There are ${count(words.length, 'codeword')} for ${count(n, 'symbol')}.`);
  }
  const name = (i: number): string => show(visibleName(itemAt(symbols, i)).text);
  const odd = words.findIndex((word) => /[^01]/.test(word));
  if (odd >= 0) {
    throw invalid(
      `The codeword of ${name(odd)}, ${show(words[odd] ?? '')}, may hold only 0 and 1.`,
    );
  }
  const missing = [...words, ''].indexOf('');
  if (missing < n) throw invalid(`${name(missing)} has no codeword yet.`);
  return pack(words);
}
