import { checkRows } from '../limits.js';
import type { Row } from './row.js';

/** Rows of cells, before it is known which columns hold the symbols and the weights. */
export interface InputGrid {
  rows: Row[];
  /** The text that separated the cells, if any did. A space stands for any run of blanks. */
  separator?: string | undefined;
  /** The grid is the printout of a pandas Series. */
  series?: boolean;
  /** The table ran across, and has been turned so that each symbol has a row. */
  turned?: boolean;
  /** The cells come from a sheet of a workbook. */
  inSheet?: boolean;
  /** The names of the columns, if the format gives them. Every row is then an entry. */
  keys?: string[];
}

/** The symbols and the weights as they were written, with the line of each. */
export interface Entries {
  symbols: string[] | undefined;
  weights: string[];
  lines: number[];
  /** The symbols as they were written. The array has holes where no blanks were trimmed. */
  untrimmed?: string[] | undefined;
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

export function sliceEntries(entries: Entries, from: number, to: number): Entries {
  const cut = <T>(items: T[] = []): T[] => items.slice(from, to);
  const { symbols, weights, lines, untrimmed } = entries;
  const columns = { weights: cut(weights), lines: cut(lines), untrimmed: cut(untrimmed) };
  return { ...entries, ...columns, symbols: symbols && cut(symbols) };
}
