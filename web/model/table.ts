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
