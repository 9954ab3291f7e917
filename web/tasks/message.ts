// Encodes a message as bits, and decodes bits as a message.

import type { Engine } from '../../wasm/engine.js';
import { itemAt, type PackedWords, unpack } from '../../wasm/packed.js';
import { splitMessage } from '../../wasm/splitMessage.js';
import { splitSymbols } from '../input/countSymbols.js';
import { invalid, show } from '../model/failure.js';
import { countOnes } from '../model/figure.js';
import { formatNumber } from '../model/format.js';
import type { PackedTable } from '../model/table.js';
import { visibleName } from '../model/visibleName.js';

const SAMPLE_SYMBOLS = 8;
const FOLLOWED = 40;
const SPACE = /\s/;

export interface TranslateRequest {
  table: PackedTable;
  words: PackedWords;
  /** If both are missing, the table's own text or its first symbols serve as a sample. */
  message?: string;
  bits?: string;
}

export interface Translation {
  message: string;
  /** The codewords, with spaces between them. */
  bits: string;
  symbols: number;
  /** The first symbols of the message, as their places in the table. */
  first: number[];
  counts: Record<'own' | 'huffman', { bits: number; ones: number }>;
}

interface Spelling {
  split(message: string): string[];
  join(symbols: string[]): string;
}

/** How a message is written in these symbols: letter by letter, or as words between spaces. */
function spellingOf(symbols: string[], use: PackedTable['use']): Spelling {
  const glue = (between: string) => (parts: string[]) => parts.join(between);
  if (use === 'bytes') {
    const byte = (name: string): number => (name.length > 1 ? Number(name) : name.charCodeAt(0));
    const join = (names: string[]): string =>
      new TextDecoder().decode(Uint8Array.from(names, byte));
    return { split: (message) => splitSymbols(message, use), join };
  }
  const isLetter = (symbol: string): boolean =>
    symbol.length === 1 || splitSymbols(symbol, 'characters').length === 1;
  if (use !== 'table' || symbols.every(isLetter)) {
    const unit = use === 'words' ? use : 'characters';
    return {
      split: (message) => splitSymbols(message, unit),
      join: glue(use === 'words' ? ' ' : ''),
    };
  }
  if (!symbols.some((symbol) => SPACE.test(symbol))) {
    return { split: (message) => message.match(/\S+/g) ?? [], join: glue(' ') };
  }
  return {
    split: (message) => splitMessage(message, symbols, SPACE).parts,
    join: glue(symbols.includes(' ') ? '' : ' '),
  };
}

function lookUp(parts: string[], symbols: string[]): number[] {
  const places = new Map(symbols.map((symbol, i) => [symbol.normalize(), i]));
  symbols.forEach((symbol, i) => void places.set(symbol, i));
  return parts.map((part, at) => {
    const place = places.get(part) ?? places.get(part.normalize());
    if (place !== undefined) return place;
    const twin = [part.toLowerCase(), part.toUpperCase()].find((other) => places.has(other));
    const pieces = splitMessage(part, symbols, SPACE).parts;
    const runsOn = pieces.length > 1 && pieces.every((piece) => places.has(piece));
    const hint = twin
      ? ` The table has ${show(twin)}.`
      : runsOn
        ? ' Put a space between the symbols.'
        : '';
    throw invalid(
      `Symbol ${formatNumber(at + 1)} of the message, ${show(visibleName(part).text)}, has no codeword.${hint}`,
    );
  });
}

function plainBits(typed: string): string {
  const bits = typed.replace(/\s/g, '');
  const odd = /[^01]/u.exec(bits);
  if (odd)
    throw invalid(`Bit ${formatNumber(odd.index + 1)}, ${show(odd[0])}, is neither 0 nor 1.`);
  return bits;
}

export function translate(
  core: Engine,
  { table, words, message = table.sample, bits }: TranslateRequest,
): Translation {
  const symbols = unpack(table.symbols);
  const spelling = spellingOf(symbols, table.use);
  let indices: number[];
  if (bits !== undefined) indices = Array.from(core.decode(words, plainBits(bits)));
  else if (message !== undefined) indices = lookUp(spelling.split(message), symbols);
  else
    indices = [...symbols.keys()]
      .filter((i) => symbols.length < 3 || !/\p{Cc}|^0x/u.test(symbols[i] ?? ''))
      .slice(0, SAMPLE_SYMBOLS);

  const spell = (code: PackedWords): string[] => indices.map((i) => itemAt(code, i));
  const tally = (code: PackedWords): { bits: number; ones: number } => {
    const all = spell(code).join('');
    return { bits: all.length, ones: countOnes(all) };
  };
  const huffman = core.buildCode({ weights: table.weights }).codewords;
  return {
    message: spelling.join(indices.map((i) => symbols[i] ?? '')),
    bits: spell(words).join(' '),
    symbols: indices.length,
    first: indices.slice(0, FOLLOWED),
    counts: { own: tally(words), huffman: tally(huffman) },
  };
}
