import { InputError } from '../../wasm/error.js';
import { CodewordsError, failureOf } from '../model/failure.js';
import { Dialogue } from './reading/dialogue.js';
import { readTable } from './readTable.js';
import { decode } from './text/decode.js';
import { documentAdvice } from './text/documents.js';

/** The lengths in a file as a list to edit, with notes on what the reader skipped or chose. */
export function readLengthsFile(bytes: Uint8Array): { lengths: string; notes: string[] } {
  try {
    const dialogue = Object.assign(new Dialogue(), { wantsLengths: true });
    const { weights, notes } = readTable(bytes, dialogue);
    return { lengths: weights.join(', '), notes };
  } catch (error) {
    if (error instanceof CodewordsError) {
      const lengths = error.written.codewords.map(({ length }) => length).join(', ');
      return { lengths, notes: ['These are the lengths of the codewords in the file.'] };
    }
    if (!(error instanceof InputError) || documentAdvice(bytes)) throw error;
    // A text with a mistake can be mended in the box, but a table must not become one flat list.
    const isList = failureOf(error).readings?.some(({ reading }) => reading === 'list');
    if (error.code !== 'invalid-input' && !isList) throw error;
    const notes = isList ? ['Every number in the file was read as a length.'] : [];
    return { lengths: decode(bytes).trim(), notes };
  }
}
