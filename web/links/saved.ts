// Saved examples: a link's fields as JSON, with no limit on their length.

import { InputError } from '../../wasm/error.js';
import { type PackedWords, unpack } from '../../wasm/packed.js';
import { decode } from '../input/text/decode.js';
import { invalid, show } from '../model/failure.js';
import { inGivenOrder, type PackedTable } from '../model/table.js';
import type { State } from '../state/state.js';
import { stateOf } from './fields.js';
import { type Fields, LISTS, requireVersion, VERSION } from './fragment.js';

const FORMAT = 'few-ones';
/** More would bring a file near the size that can be opened again. */
const MAX_SAVED_BITS = 2 ** 24;

/** The codewords are there for other programs. Opening the file builds them again. */
export function writeSaved(
  fields: Fields,
  words: PackedWords | undefined,
  table?: PackedTable,
): string {
  const weights = fields.get('weights') as string[] | undefined;
  const saved = {
    format: FORMAT,
    v: Number(VERSION),
    ...Object.fromEntries(fields),
    weights: weights?.map(Number),
    codewords:
      words && words.text.length <= MAX_SAVED_BITS ? inGivenOrder(unpack(words), table) : undefined,
  };
  const lines = Object.entries(saved)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}

function fieldOf(key: string, value: unknown): string | string[] {
  const isPlain = (item: unknown): boolean => typeof item === 'string' || typeof item === 'number';
  if (!LISTS.includes(key) && isPlain(value)) return String(value);
  if (LISTS.includes(key) && Array.isArray(value) && value.every(isPlain)) return value.map(String);
  throw invalid(`${show(key)} does not hold what it should.`);
}

function savedText(bytes: Uint8Array): string | undefined {
  try {
    if (!/^\s*\{/.test(decode(bytes.subarray(0, 256)))) return undefined;
    const text = decode(bytes);
    return /"format"\s*:\s*"few-ones"/.test(text) ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Undefined for any other kind of file. Throws `InputError` for a saved example that is damaged. */
export function readSaved(bytes: Uint8Array): State | undefined {
  const text = savedText(bytes);
  if (text === undefined) return undefined;
  try {
    const { format, v, codewords, ...rest } = JSON.parse(text);
    requireVersion(v);
    return stateOf(new Map(Object.entries(rest).map(([key, value]) => [key, fieldOf(key, value)])));
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'It is cut short or damaged.';
    throw invalid(`This saved example could not be opened. ${cause}`);
  }
}
