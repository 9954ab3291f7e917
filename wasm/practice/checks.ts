// Checks the form of tasks and answers. The core checks what they mean.

import { limit, numbers, options, reject, text, whole } from '../checks.js';
import { InputError } from '../error.js';
import { checkSpelling, type OptionNames } from '../spelling.js';
import { readTypedMessage } from '../splitMessage.js';
import { EXERCISE_TYPES } from './catalog.js';
import type { TypedExercise } from './records.js';
import type { Answer, Exercise, ExerciseType, TableCell } from './types.js';

/** Any index or length above this is as wrong as this one, which fits the core's integers. */
const LARGE = 1e9;

const EXERCISE_FIELDS: OptionNames<Exercise> = {
  type: true,
  symbols: true,
  weights: true,
  kind: true,
  maxOnes: true,
  lengths: true,
  blanks: true,
  given: true,
  codewords: true,
  bits: true,
  floors: true,
};
export const ANSWER_FIELDS: OptionNames<Answer> = {
  codewords: true,
  length: true,
  cells: true,
  message: true,
  drops: true,
};

export function checkedType(type: unknown): ExerciseType {
  const known = EXERCISE_TYPES.find((each) => each === type);
  return known ?? reject('type', `one of ${EXERCISE_TYPES.join(', ')}`, type);
}

/** A whole number from 1 up that the core can hold. */
export const ordinal = (name: string, value: unknown): number =>
  Math.min(whole(name, value, 1), LARGE);

function list<T>(name: string, value: T[] | null | undefined): T[] {
  return Array.isArray(value) ? Array.from(value) : reject(name, 'an array', value);
}

function bitString(name: string, value: unknown): string {
  return /^[01]+$/.test(text(name, value)) ? String(value) : reject(name, '0s and 1s', value);
}

export function checkedWords(codewords: Answer['codewords'], symbols: string[] = []): string[] {
  return list('codewords', codewords).map((word, i) =>
    bitString(`The codeword for ${symbols[i] ?? `symbol ${i + 1}`}`, word),
  );
}

export function finiteNumbers(name: string, item: string, value: unknown): number[] {
  return Array.from(numbers(name, item, value), (number, i) =>
    Number.isFinite(number) ? number : reject(`${item} ${i + 1}`, 'a number', number),
  );
}

function checkedSymbols(given: Exercise['symbols'], count: number): string[] {
  if ((given ?? null) === null) return Array.from({ length: count }, (_, i) => `s${i + 1}`);
  const symbols = list('symbols', given).map((symbol, i) => text(`Symbol ${i + 1}`, symbol));
  if (symbols.length !== count) reject('The number of symbols', String(count), symbols.length);
  if (new Set(['', ...symbols]).size > count) return symbols;
  throw new InputError('invalid-input', 'Each symbol needs a name, and one of its own.');
}

function checkedBlank(blank: TableCell, at: number): TableCell {
  const { i, j, w } = options('A blank', blank, { i: true, j: true, w: true });
  const of = `of blank ${at + 1}`;
  return { i: ordinal(`i ${of}`, i), j: ordinal(`j ${of}`, j), w: ordinal(`w ${of}`, w) };
}

/** To ignore a rule would be to mark the answer against another task than the one that was meant. */
function refuseOtherRules(exercise: Exercise): void {
  const { type, kind } = exercise;
  const implied = type === 'alphabetic' || type === 'table' ? 'alphabetic' : 'prefix';
  if ((kind ?? implied) !== implied && type !== 'decode' && type !== 'eggs') {
    reject(`The kind of a task of type ${type}`, `"${implied}"`, kind);
  }
  checkSpelling(exercise, { maxLength: true, outcomeCosts: true, minimize: true });
  for (const [key, value] of Object.entries(exercise)) {
    const isOtherLimit = ['maxLength', 'outcomeCosts', type === 'huffman' && 'maxOnes'].includes(
      key,
    );
    const applies = isOtherLimit
      ? (value ?? Infinity) !== Infinity
      : key === 'minimize' && (value ?? 'length') !== 'length';
    if (applies) reject(key, `left out of type ${type}`, value);
  }
}

/** A task leaves `maxOnes` out if there is no limit, because JSON cannot hold Infinity. */
export const limitField = (maxOnes: number): { maxOnes?: number } =>
  maxOnes < Infinity ? { maxOnes } : {};

/** The record for a task that may have been written by hand. */
export function checkedExercise(exercise: Exercise): TypedExercise {
  const type = checkedType(options('exercise', exercise, EXERCISE_FIELDS).type);
  const maxOnes = limit('maxOnes', exercise.maxOnes);
  refuseOtherRules(exercise);
  if (type === 'ones' || type === 'table' || type === 'eggs') whole('maxOnes', exercise.maxOnes);

  if (type === 'eggs') return { type, floors: whole('floors', exercise.floors, 1), maxOnes };
  if (type === 'decode') {
    const codewords = checkedWords(exercise.codewords);
    const bits = bitString('bits', exercise.bits);
    return { type, symbols: checkedSymbols(exercise.symbols, codewords.length), codewords, bits };
  }
  if (type === 'lengths') {
    const lengths = Array.from(numbers('lengths', 'Length', exercise.lengths));
    const symbols = checkedSymbols(exercise.symbols, lengths.length);
    return { type, symbols, kind: 'prefix', ...limitField(maxOnes), lengths };
  }
  const weights = Array.from(numbers('weights', 'Weight', exercise.weights));
  const symbols = checkedSymbols(exercise.symbols, weights.length);
  if (type === 'table') {
    const blanks = list('blanks', exercise.blanks).map(checkedBlank);
    // Marking does not read the given cells.
    return { type, symbols, weights, kind: 'alphabetic', maxOnes, blanks, given: [] };
  }
  const kind = type === 'alphabetic' ? type : 'prefix';
  return { type, symbols, weights, kind, ...limitField(maxOnes) };
}

function onlyReading(message: string, symbols: string[]): string[] {
  const { parts, rival } = readTypedMessage(message, symbols);
  if (!rival) return parts;
  const { at, symbol } = rival;
  throw new InputError(
    'invalid-input',
    `The message can be split into symbols in two ways: symbol ${at + 1} could be “${parts[at]}” or “${symbol}”. Put a comma between the symbols.`,
  );
}

/** The symbols of a message, as their places in `symbols`. */
export function checkedMessage(message: Answer['message'], symbols: string[]): number[] {
  const items = Array.isArray(message)
    ? Array.from(message)
    : onlyReading(text('message', message), symbols);
  if (items.length === 0) throw new InputError('invalid-input', 'The message is empty.');
  return items.map((item, at) =>
    symbols.includes(item)
      ? symbols.indexOf(item)
      : reject(`Symbol ${at + 1} of the message`, 'one of the code’s symbols', item),
  );
}
