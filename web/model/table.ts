import type { Packed } from '../../wasm/packed.js';

/** Symbols with their weights, and a sentence for each thing that was skipped or guessed. */
export interface Table {
  symbols: string[];
  weights: number[];
  notes: string[];
}

export type Unit = 'characters' | 'words' | 'bytes';

export interface ReadOptions {
  /** One of the readings that an `AmbiguousError` offered. */
  reading?: string | undefined;
}

/** One way to read an ambiguous table. */
export interface Reading {
  /** For `ReadOptions`. It includes any choice that was made before. */
  reading: string;
  label: string;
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
  use: FileUse;
  /** The text whose symbols these are, if it is short enough to serve as a sample. */
  sample?: string | undefined;
}
