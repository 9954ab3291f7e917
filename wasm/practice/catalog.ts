import type { ExerciseType } from './types.js';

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
