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

export type Order = 'given' | 'symbols' | 'weights';

export type Source = { reading: string; order: Order } & (
  | { text: string; use: FileUse }
  | { file: File; use: FileUse | undefined }
);

export interface PackedTable {
  symbols: Packed;
  weights: Float64Array;
  total: number;
  notes: string[];
  alternatives?: Reading[];
  use: FileUse;
  /** The first words of the text whose symbols these are. */
  sample?: string | undefined;
  /** If the rows were put in another order: the place that each row of the input has now. */
  places?: Uint32Array;
  /** The rows are as given, and are sorted by their weights but not by their symbols. */
  sortedByWeight?: boolean;
}

/** Puts one item for each row of the table back in the order of the input. */
export function inGivenOrder<T>(items: T[], table: PackedTable | undefined): T[] {
  return table?.places ? Array.from(table.places, (place) => items[place] as T) : items;
}
