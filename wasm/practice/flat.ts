// Exercises and answers as the core takes them, and the checks on their form on the way there.

import { limit, numbers, options, reject, text, whole } from '../checks.js';
import { InputError, type Outcome } from '../error.js';
import { type PackedWords, pack } from '../packed.js';
import { checkSpelling, type OptionNames } from '../spelling.js';
import type { Answer, Exercise, ExerciseType } from './types.js';

/** In the order of the core's `Type`. */
export const EXERCISE_TYPES: ExerciseType[] = [
  'huffman',
  'ones',
  'alphabetic',
  'lengths',
  'table',
  'decode',
  'eggs',
];
export const LEVELS = 3;
export const SEEDS = 2 ** 32;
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
const ANSWER_FIELDS: OptionNames<Answer> = {
  codewords: true,
  length: true,
  cells: true,
  message: true,
  drops: true,
};

export interface FlatExercise {
  type: number;
  weights: ArrayLike<number>;
  maxOnes: number;
  lengths: ArrayLike<number>;
  /** i, j and w of each in turn. */
  blanks: ArrayLike<number>;
  code: PackedWords;
  bits: string;
  floors: number;
}

export interface FlatAnswer {
  words: PackedWords;
  /** 0 for none. */
  length: number;
  numbers: ArrayLike<number>;
}

/** core/practice/mark.hpp and moves.hpp say what these hold. */
export interface FlatMark {
  finding: number;
  facts: Float64Array;
  move: number;
  first: string;
  second: string;
  saving: number;
}

export interface PracticeBindings {
  generateExercise(
    request: Pick<FlatExercise, 'type' | 'weights' | 'maxOnes'> & { level: number; seed: number },
  ): Outcome<FlatExercise>;
  solveExercise(exercise: FlatExercise): Outcome<FlatAnswer>;
  markExercise(request: FlatExercise & FlatAnswer): Outcome<FlatMark>;
}

export function typeIndex(type: unknown): number {
  const index = EXERCISE_TYPES.indexOf(type as ExerciseType);
  return index < 0 ? reject('type', `one of ${EXERCISE_TYPES.join(', ')}`, type) : index;
}

export function kindOf(type: ExerciseType): 'prefix' | 'alphabetic' {
  return type === 'alphabetic' || type === 'table' ? 'alphabetic' : 'prefix';
}

function list<T>(name: string, value: T[] | null | undefined): T[] {
  return Array.isArray(value) ? Array.from(value) : reject(name, 'an array', value);
}

function bitString(name: string, value: unknown): string {
  return /^[01]+$/.test(text(name, value)) ? String(value) : reject(name, '0s and 1s', value);
}

function flatWords(codewords: string[] | null | undefined, symbols: string[] = []): PackedWords {
  const words = list('codewords', codewords).map((word, i) =>
    bitString(`The codeword for ${symbols[i] ?? `symbol ${i + 1}`}`, word),
  );
  return { ...pack(words), order: new Uint32Array() };
}

function finite(name: string, item: string, value: unknown): number[] {
  return Array.from(numbers(name, item, value), (number, i) =>
    Number.isFinite(number) ? number : reject(`${item} ${i + 1}`, 'a number', number),
  );
}

export function flatExercise(exercise: Exercise): FlatExercise {
  options('exercise', exercise, EXERCISE_FIELDS);
  checkSpelling(exercise, { maxLength: true, outcomeCosts: true });
  const { type, kind, weights, maxOnes, lengths, blanks, codewords, bits, floors } = exercise;
  const flat = { type: typeIndex(type), maxOnes: limit('maxOnes', maxOnes) };
  if ((kind ?? kindOf(type)) !== kindOf(type) && type !== 'decode' && type !== 'eggs') {
    reject(`The kind of a task of type ${type}`, `"${kindOf(type)}"`, kind);
  }
  // To pass over a limit would be to mark against another task than the one that was meant.
  for (const [key, value] of Object.entries(exercise)) {
    const unused = ['maxLength', 'outcomeCosts', type === 'huffman' && 'maxOnes'].includes(key);
    if (unused && (value ?? Infinity) !== Infinity) reject(key, `left out of type ${type}`, value);
  }
  if (type === 'ones' || type === 'table' || type === 'eggs') whole('maxOnes', maxOnes);
  const weighted = type !== 'lengths' && type !== 'decode' && type !== 'eggs';
  return {
    ...flat,
    weights: weighted ? numbers('weights', 'Weight', weights) : [],
    lengths: type === 'lengths' ? numbers('lengths', 'Length', lengths) : [],
    blanks: list('blanks', type === 'table' ? blanks : []).flatMap((blank, at) =>
      (['i', 'j', 'w'] as const).map((key) =>
        Math.min(
          whole(
            `${key} of blank ${at + 1}`,
            options('A blank', blank, { i: true, j: true, w: true })[key],
            1,
          ),
          LARGE,
        ),
      ),
    ),
    code: flatWords(type === 'decode' ? codewords : []),
    bits: type === 'decode' ? bitString('bits', bits) : '',
    floors: type === 'eggs' ? whole('floors', floors, 1) : 0,
  };
}

export function symbolsOf(exercise: Exercise, flat: FlatExercise): string[] {
  const count = flat.weights.length + flat.lengths.length + flat.code.starts.length - 1;
  if (exercise.type === 'eggs' || (exercise.symbols ?? null) === null) {
    return Array.from({ length: count }, (_, i) => `s${i + 1}`);
  }
  const symbols = list('symbols', exercise.symbols).map((symbol, i) =>
    text(`Symbol ${i + 1}`, symbol),
  );
  if (symbols.length !== count) reject('The number of symbols', String(count), symbols.length);
  if (new Set(['', ...symbols]).size > count) return symbols;
  throw new InputError('invalid-input', 'Each symbol needs a name, and one of its own.');
}

/** At each place the longest symbol is read. Spaces and commas that start none are skipped. */
export function splitMessage(message: string, symbols: string[]): string[] {
  const longestFirst = symbols.toSorted((a, b) => b.length - a.length);
  const found: string[] = [];
  for (let at = 0; at < message.length; ) {
    const symbol = longestFirst.find((each) => message.startsWith(each, at));
    if (symbol === undefined && !/[\s,]/.test(message.charAt(at))) {
      return [...found, message.slice(at).replace(/[\s,].*/s, '')];
    }
    if (symbol !== undefined) found.push(symbol);
    at += symbol?.length ?? 1;
  }
  return found;
}

function flatMessage(message: Answer['message'], symbols: string[]): number[] {
  const items = Array.isArray(message)
    ? Array.from(message)
    : splitMessage(text('message', message), symbols);
  if (items.length === 0) throw new InputError('invalid-input', 'The message is empty.');
  return items.map((item, at) =>
    symbols.includes(item)
      ? symbols.indexOf(item)
      : reject(`Symbol ${at + 1} of the message`, 'one of the code’s symbols', item),
  );
}

export function flatAnswer(type: ExerciseType, answer: Answer, symbols: string[]): FlatAnswer {
  const { codewords, length, cells, message, drops } = options('An answer', answer, ANSWER_FIELDS);
  const empty = { words: flatWords([]), length: 0, numbers: [] };
  if (type === 'table') return { ...empty, numbers: finite('cells', 'Cell', cells) };
  if (type === 'eggs') return { ...empty, numbers: finite('drops', 'Drop', drops) };
  if (type === 'decode') return { ...empty, numbers: flatMessage(message, symbols) };
  if (type === 'lengths' && codewords === null) {
    return { ...empty, length: Math.min(whole('length', length, 1), LARGE) };
  }
  return { ...empty, words: flatWords(codewords, symbols) };
}
