import { InputError } from '../../wasm/error.js';
import { pack } from '../../wasm/packed.js';
import { MAX_BYTES } from '../input/common/limits.js';
import { countSymbols } from '../input/countSymbols.js';
import { guessUse, readFile } from '../input/readFile.js';
import { readWeights } from '../input/readWeights.js';
import { decode } from '../input/text/decode.js';
import { readSaved } from '../links/saved.js';
import type { FileUse, PackedTable, Source, Table } from '../model/table.js';
import type { State } from '../state/state.js';

const MAX_SAMPLE = 200;

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > MAX_BYTES) throw new InputError('too-large', 'This file is over 64 MB.');
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new InputError(
      'invalid-input',
      'This file has changed or cannot be read. Choose it again.',
    );
  }
}

/** What a file sets at once: a saved example's state, or else the lengths, if those are wanted. */
export async function open({
  file,
  asLengths,
}: {
  file: File;
  asLengths: boolean;
}): Promise<Partial<State> | undefined> {
  const bytes = await bytesOf(file);
  return readSaved(bytes) ?? (asLengths ? { lengths: decode(bytes, []).trim() } : undefined);
}

async function tableOf(source: Source): Promise<Table & { use: FileUse }> {
  const options = { reading: source.reading || undefined };
  if ('text' in source) {
    const { text, use } = source;
    return { ...(use === 'table' ? readWeights(text, options) : countSymbols(text, use)), use };
  }
  const { file } = source;
  const bytes = await bytesOf(file);
  // A saved example gets this far only if it did not open, and this throws the reason.
  if (!source.use) readSaved(bytes);
  return readFile(bytes, source.use ?? guessUse(bytes, file.name), options);
}

export async function read(source: Source): Promise<PackedTable> {
  const { symbols, weights, notes, use } = await tableOf(source);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const isSample = 'text' in source && use !== 'table' && source.text.length <= MAX_SAMPLE;
  const sample = isSample ? source.text : undefined;
  return { symbols: pack(symbols), weights: Float64Array.from(weights), total, notes, use, sample };
}
