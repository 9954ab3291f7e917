import { InputError } from '../../wasm/error.js';
import { pack } from '../../wasm/packed.js';
import { MAX_BYTES } from '../input/limits.js';
import { type Preview, previewTable } from '../input/preview.js';
import { guessUse, readFile } from '../input/readFile.js';
import { readLengthsFile } from '../input/readLengthsFile.js';
import { readSaved } from '../links/saved.js';
import { isSortedByWeightOnly, sortedRows } from '../model/order.js';
import type { PackedTable, Source } from '../model/table.js';
import type { State } from '../state/state.js';

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) throw new InputError('too-large', 'This file is larger than 64 MB.');
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(
      'invalid-input',
      'This file has changed or cannot be read. Choose it again.',
    );
  }
}

/** The change that a file makes at once: a saved example's state, or else the wanted lengths. */
export async function open({
  file,
  asLengths,
}: {
  file: File;
  asLengths: boolean;
}): Promise<{ change: Partial<State>; notes: string[] } | undefined> {
  const bytes = await bytesOf(file);
  const saved = readSaved(bytes);
  if (saved || !asLengths)
    return saved && { change: { ...saved, fileReading: undefined }, notes: [] };
  const { lengths, notes } = readLengthsFile(bytes);
  return { change: { lengths }, notes };
}

async function tableOf(source: Source): Promise<ReturnType<typeof readFile>> {
  if ('text' in source) return readFile(source.text, source.use, source);
  const { file } = source;
  const bytes = await bytesOf(file);
  // A saved example gets this far only if it failed to open. Reading it again throws the reason.
  if (!source.use) readSaved(bytes);
  return readFile(bytes, source.use ?? guessUse(bytes, file.name), source);
}

export async function read(source: Source): Promise<PackedTable> {
  const table = await tableOf(source);
  const { symbols, weights } = table;
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  if (source.order === 'given') {
    const sortedByWeight = isSortedByWeightOnly(table);
    return {
      ...table,
      symbols: pack(symbols),
      weights: Float64Array.from(weights),
      total,
      sortedByWeight,
    };
  }
  const rows = sortedRows(table, source.order);
  const places = new Uint32Array(rows.length);
  rows.forEach((row, place) => {
    places[row] = place;
  });
  return {
    ...table,
    symbols: pack(rows.map((row) => symbols[row] ?? '')),
    weights: Float64Array.from(rows, (row) => weights[row] ?? 0),
    total,
    places,
  };
}

export async function preview(source: Source): Promise<Preview> {
  return previewTable('text' in source ? source.text : await bytesOf(source.file), source);
}
