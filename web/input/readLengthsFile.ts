import { InputError } from '../../wasm/error.js';
import { CodewordsError, failureOf } from '../model/failure.js';
import { previewTable } from './preview.js';
import { readWeights } from './readWeights.js';
import { decode } from './text/decode.js';

/** The lengths in a file as a list to edit, with what the reader skipped or chose. */
export function readLengthsFile(bytes: Uint8Array): { lengths: string; notes: string[] } {
  const { rows, sheets } = previewTable(bytes);
  const headings = rows.filter(({ skipped }) => skipped);
  const named = headings.flatMap(({ cells }) =>
    cells.length > 1
      ? cells.findIndex((cell) => /^(?:code\w* ?)?(?:len(?:gth)?s?|bits)$/i.test(cell)) + 1 || []
      : [],
  );
  try {
    const { weights, notes } = readWeights(bytes, {
      reading: named[0] ? `weights-${named[0]}` : '',
    });
    return { lengths: weights.join(', '), notes };
  } catch (error) {
    if (error instanceof CodewordsError) {
      const lengths = error.written.codewords.map(({ length }) => length).join(', ');
      return { lengths, notes: ['These are the lengths of the codewords in the file.'] };
    }
    if (!(error instanceof InputError)) throw error;
    // A flat list of a table's cells would be a misreading. Any other text can be mended in the box.
    const isList = failureOf(error).readings?.some(({ reading }) => reading === 'list');
    if (sheets.length > 0 || (error.code !== 'invalid-input' && !isList)) throw error;
    const notes = isList ? ['Every number in the file was taken for a length.'] : [];
    return { lengths: decode(bytes).trim(), notes };
  }
}
