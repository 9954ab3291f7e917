import { InputError } from '../../wasm/error.js';
import { CodewordsError } from '../model/failure.js';
import type { FileUse, ReadOptions, ReadTable } from '../model/table.js';
import { countTable } from './countSymbols.js';
import { Dialogue } from './reading/dialogue.js';
import { readWeights } from './readWeights.js';
import { decode, isBinary } from './text/decode.js';
import { documentAdvice, ZIP } from './text/documents.js';
import { splitSymbols } from './text/segments.js';
import { filledLines, firstLines } from './tokens/lines.js';
import { resemblesNumber } from './tokens/numerals.js';

/** This size is even, so that UTF-16 is cut between two units. */
const HEAD_BYTES = 32_768;

/** A text up to this long is its own sample, and a longer one gives about `SAMPLE` characters. */
const [SHORT_TEXT, SAMPLE] = [200, 60];

/** Reads a file, or what was typed, as a table or else counts its symbols. */
export function readFile(
  input: string | Uint8Array,
  use: FileUse,
  options?: ReadOptions,
): ReadTable & { use: FileUse; sample?: string | undefined } {
  if (use === 'table') return { ...readWeights(input, options), use };
  const dialogue = new Dialogue(options);
  const { text, ...table } = countTable(input, use, dialogue);
  const sample = firstWords(typeof input === 'string' ? input : text) || undefined;
  return { ...table, alternatives: dialogue.alternatives, use, sample };
}

function firstWords(text: string): string {
  if (text.length <= SHORT_TEXT) return text;
  const characters = splitSymbols(text.trimStart().slice(0, 16 * SAMPLE), 'characters');
  const start = characters.slice(0, SAMPLE + 1).join('');
  const words = /^.{20,}|^.*\S(?=\s)/.exec(start.replace(/\S*$/, ''))?.[0].trimEnd();
  return words ?? characters.slice(0, SAMPLE).join('');
}

/** Guesses what a file is for. A table with a mistake is still a table, so it gets its message. */
export function guessUse(bytes: Uint8Array, fileName = ''): FileUse {
  const advice = documentAdvice(bytes);
  if (advice === ZIP && !/\.(xls|ods|numbers)/i.test(fileName)) return 'bytes';
  if (advice) return 'table';
  if (isBinary(bytes)) return 'bytes';
  if (/\.(csv|tsv|tab)$/i.test(fileName)) return 'table';
  const text = decode(bytes.subarray(0, HEAD_BYTES));
  return looksLikeTable(text) || readsAsTable(text, bytes.length) ? 'table' : 'characters';
}

/** Whether most lines have a number, and the numbers are not lost among words as in prose. */
function looksLikeTable(text: string): boolean {
  const lines = firstLines(text)
    .map(({ content }) => content.split(/[\s,;:=|&"'()[\]{}\\]+/).filter(Boolean))
    .filter((words) => words.some((word) => /[\p{L}\p{N}]/u.test(word)));
  // JSON records spend words on keys and lines on brackets. A few lines prove less than many.
  const bracketed = /^\s*[[{]\s*["'[{]/.test(text);
  const wordsPerNumber = bracketed ? 10 : lines.length < 10 ? 3 : 5;
  const numbered = lines.filter((words) => {
    const numbers = words.filter((word) => /\d/.test(word) && resemblesNumber(word)).length;
    return numbers * wordsPerNumber >= words.length;
  });
  return numbered.length > 0 && numbered.length >= lines.length * (bracketed ? 0.2 : 0.6);
}

/** A small table can be mostly title and header, so the only test is to read it. */
function readsAsTable(text: string, size: number): boolean {
  if (size > HEAD_BYTES) return false;
  try {
    const { length } = readWeights(text).symbols.filter((symbol) => !/\S \S/.test(symbol));
    return length > 1 && length * 2 >= [...filledLines(text)].length - 6;
  } catch (error) {
    if (error instanceof InputError) return error instanceof CodewordsError;
    throw error;
  }
}
