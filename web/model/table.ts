import type { Packed } from '../../wasm/packed.js';

/** Symbols with their weights, and a sentence for each thing that was skipped or guessed. */
export interface Table {
  symbols: string[];
  weights: number[];
  notes: string[];
}

export interface ReadTable extends Table {
  /** Other readings that are plausible, the likelier first. */
  alternatives: Reading[];
}

export type Unit = 'characters' | 'words' | 'bytes';

export interface ReadOptions {
  /** One of the readings that an `AmbiguousError` or `alternatives` offered. */
  reading?: string | undefined;
  /** Of bytes, as a label of `TextDecoder`. */
  encoding?: string | undefined;
}

/** One way to read a table. */
export interface Reading {
  /** For `ReadOptions`. It includes any choice that was made before. */
  reading: string;
  label: string;
}

/** What a table holds that has codewords in place of weights. */
export interface WrittenCode {
  symbols: string[] | undefined;
  codewords: string[];
}

export type FileUse = 'table' | Unit;

export type Source =
  | { text: string; use: FileUse; reading: string }
  | { file: File; use: FileUse | undefined; reading: string };

export interface PackedTable {
  symbols: Packed;
  weights: Float64Array;
  total: number;
  notes: string[];
  alternatives?: Reading[];
  use: FileUse;
  /** The first words of the text whose symbols these are. */
  sample?: string | undefined;
}
