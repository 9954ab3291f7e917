import { checkSpelling } from '../../wasm/spelling.js';
import { invalid } from '../model/failure.js';
import { byCodePoints } from '../model/order.js';
import type { ReadOptions, Table, Unit } from '../model/table.js';
import { checkSymbols } from './limits.js';
import { Dialogue } from './reading/dialogue.js';
import { accept, decode, type Input } from './text/decode.js';
import { byteName, visitSymbols } from './text/segments.js';

export { splitSymbols } from './text/segments.js';

/** Counts how often each character, word or byte occurs. The order is by code point or by byte. */
export function countSymbols(
  input: Input,
  unit: Unit = 'characters',
  options?: Pick<ReadOptions, 'encoding'>,
): Table {
  checkSpelling(options, { encoding: true });
  const { text: _, ...table } = countTable(input, unit, new Dialogue(options));
  return table;
}

/** The result also has the text that was counted, which is empty if bytes were. */
export function countTable(input: Input, unit: Unit, dialogue: Dialogue): Table & { text: string } {
  const text = unit === 'bytes' ? '' : decode(input, dialogue);
  const counts = unit === 'bytes' ? countBytes(accept(input)) : countText(text, unit);
  if (counts.symbols.length === 0) throw invalid(`The text has no ${unit} to count.`);
  return { ...counts, notes: dialogue.notes, text };
}

function countBytes(input: string | Uint8Array): Omit<Table, 'notes'> {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const counts = new Uint32Array(256);
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] ?? 0;
    counts[byte] = (counts[byte] ?? 0) + 1;
  }
  const symbols = [...counts.keys()].filter((byte) => counts[byte]).map(byteName);
  return { symbols, weights: [...counts].filter(Boolean) };
}

function countText(text: string, unit: Exclude<Unit, 'bytes'>): Omit<Table, 'notes'> {
  const counts = new Map<string, { count: number }>();
  visitSymbols(text, unit, (symbol) => {
    const entry = counts.get(symbol);
    if (entry) entry.count++;
    else checkSymbols(counts.set(symbol, { count: 1 }).size);
  });
  const symbols = [...counts.keys()].sort(byCodePoints);
  return { symbols, weights: symbols.map((symbol) => counts.get(symbol)?.count ?? 0) };
}
