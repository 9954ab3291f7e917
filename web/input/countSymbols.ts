import { invalid } from '../model/failure.js';
import type { ReadOptions, Table, Unit } from '../model/table.js';
import { Dialogue } from './common/dialogue.js';
import { checkSymbols } from './common/limits.js';
import { byCodePoints } from './order.js';
import { accept, decode, type Input } from './text/decode.js';
import { byteName, visitSymbols } from './text/segments.js';

export { splitSymbols } from './text/segments.js';

/** How often each character, word or byte occurs, in code point or byte order. */
export function countSymbols(
  input: Input,
  unit: Unit = 'characters',
  options?: Pick<ReadOptions, 'encoding'>,
): Table {
  return countTable(input, unit, new Dialogue(options));
}

export function countTable(input: Input, unit: Unit, dialogue: Dialogue): Table {
  const table = unit === 'bytes' ? countBytes(accept(input)) : countText(input, unit, dialogue);
  if (table.symbols.length === 0) throw invalid(`The text has no ${unit} to count.`);
  return table;
}

function countBytes(input: string | Uint8Array): Table {
  const bytes = typeof input === 'string' ? new TextEncoder().encode(input) : input;
  const counts = new Uint32Array(256);
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i] ?? 0;
    counts[byte] = (counts[byte] ?? 0) + 1;
  }
  return {
    symbols: [...counts.keys()].filter((byte) => counts[byte]).map(byteName),
    weights: [...counts].filter(Boolean),
    notes: [],
  };
}

function countText(input: Input, unit: Exclude<Unit, 'bytes'>, dialogue: Dialogue): Table {
  const { notes } = dialogue;
  const counts = new Map<string, { count: number }>();
  dialogue.seen.text = decode(input, dialogue);
  visitSymbols(dialogue.seen.text, unit, (symbol) => {
    const entry = counts.get(symbol);
    if (entry) entry.count++;
    else checkSymbols(counts.set(symbol, { count: 1 }).size);
  });
  const symbols = [...counts.keys()].sort(byCodePoints);
  return { symbols, weights: symbols.map((symbol) => counts.get(symbol)?.count ?? 0), notes };
}
