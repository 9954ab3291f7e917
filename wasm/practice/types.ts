import type { Kind } from '../kind.js';

export type ExerciseType =
  'huffman' | 'ones' | 'alphabetic' | 'lengths' | 'table' | 'decode' | 'eggs';

/** The same type, level and seed give the same task in every release. */
export interface ExerciseRequest {
  type: ExerciseType;
  /** From 1 to 3. */
  level: number;
  /** A whole number below 2³². */
  seed: number;
}

/** C(i,j,w): the least cost of an alphabetic code for symbols i to j, from 1, with at most w ones. */
export interface TableCell {
  i: number;
  j: number;
  w: number;
}

export interface GivenCell extends TableCell {
  cost: number;
}

/** A task, with the fields that its type uses. You can also write one by hand. */
export interface Exercise {
  type: ExerciseType;
  /** Default: `s1`, `s2`, … */
  symbols?: string[] | undefined;
  weights?: number[] | undefined;
  /** The kind follows from the type, so it may be left out. */
  kind?: Kind | undefined;
  /** In `eggs`, the number of eggs. */
  maxOnes?: number | undefined;
  lengths?: number[] | undefined;
  /** In `table`, the cells to fill in. */
  blanks?: TableCell[] | undefined;
  /** In `table`, the other cells with i < j, which the student sees. Marking ignores them. */
  given?: GivenCell[] | undefined;
  /** In `decode`, the code, and the bits to read with it. */
  codewords?: string[] | undefined;
  bits?: string | undefined;
  floors?: number | undefined;
}

/** An answer holds the field that the type of its task asks for. */
export interface Answer {
  /** In the order of the symbols. In `lengths`, null says that there is no code. */
  codewords?: string[] | null | undefined;
  /** With null: the smallest L such that the codewords of length L or less cannot all be placed. */
  length?: number | undefined;
  /** In the order of the blanks. */
  cells?: number[] | undefined;
  /** The symbols in an array, or in a string that can be split into symbols in only one way. */
  message?: string | string[] | undefined;
  /** The floors, in the order of the drops. */
  drops?: number[] | undefined;
}

export interface MarkRequest {
  exercise: Exercise;
  answer: Answer;
}

export interface Suggestion {
  /** The student's code after the move that the feedback names. */
  codewords: string[];
}

export interface Mark {
  right: boolean;
  /** Sentences for the student. They never state the answer. */
  feedback: string;
  /** This is present only if the feedback names a move. */
  suggestion?: Suggestion;
}
