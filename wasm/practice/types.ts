import type { Kind } from '../kind.js';

export type ExerciseType =
  'huffman' | 'ones' | 'alphabetic' | 'lengths' | 'table' | 'decode' | 'eggs';

/** These three give the same task in every release. */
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

/** A task, with the fields that its type uses. It can be written by hand. */
export interface Exercise {
  type: ExerciseType;
  /** Default: `s1`, `s2`, … */
  symbols?: string[] | undefined;
  weights?: number[] | undefined;
  /** It follows from the type, and may be left out. */
  kind?: Kind | undefined;
  /** In `eggs`, the number of eggs. */
  maxOnes?: number | undefined;
  lengths?: number[] | undefined;
  /** In `table`, the cells to fill in. */
  blanks?: TableCell[] | undefined;
  /** The other cells with i < j, to show. Marking does not read them. */
  given?: (TableCell & { cost: number })[] | undefined;
  /** In `decode`, the code, and the bits to read with it. */
  codewords?: string[] | undefined;
  bits?: string | undefined;
  floors?: number | undefined;
}

/** The field that the type of task asks for. */
export interface Answer {
  /** In the order of the symbols. In `lengths`, null says that there is no code. */
  codewords?: string[] | null | undefined;
  /** With null: the least ℓ such that the lengths up to ℓ have no code. */
  length?: number | undefined;
  /** In the order of the blanks. */
  cells?: number[] | undefined;
  /** Symbols, in a list or written in a row, with or without spaces and commas. */
  message?: string | string[] | undefined;
  /** The floors, in the order of the drops. */
  drops?: number[] | undefined;
}

export interface Mark {
  right: boolean;
  /** For the student. It never holds the answer. */
  feedback: string;
}
