import { checkRows } from '../limits.js';
import type { Row } from './row.js';

/** The symbols and the weights as they were written, with the line of each. */
export interface Entries {
  symbols: string[] | undefined;
  weights: string[];
  lines: number[];
  /** The symbols that lost blanks to trimming, as they were written, by their index. */
  untrimmed?: Map<number, string> | undefined;
  /** The heading says that the symbols are n-grams, whose blanks count. */
  ngrams?: boolean;
  separator?: string | undefined;
  /** The format itself says that a point is a decimal point. */
  pointIsDecimal?: boolean;
  /** Few Ones wrote these entries, so every row is a symbol, even one named “Total”. */
  verbatim?: boolean;
  /** A heading or the user says that these are weights, whatever they look like. */
  named?: boolean;
}

export type NamedEntries = Entries & { symbols: string[] };

export const noEntries = (): NamedEntries => ({ symbols: [], weights: [], lines: [] });

export function addEntry(entries: Entries, symbol: string, weight: string, line: number): void {
  entries.symbols?.push(symbol);
  entries.weights.push(weight);
  checkRows(entries.lines.push(line));
}

export function rowsOf({ symbols, weights, lines }: Entries): Row[] {
  const columns = symbols ? [symbols, weights] : [weights];
  return lines.map((line, i) => ({ line, cells: columns.map((column) => column[i] ?? '') }));
}
