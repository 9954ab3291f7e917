import { invalid } from '../../model/failure.js';
import { checkSize } from '../common/limits.js';
import { EXPORT_COLUMNS } from '../common/ownCsv.js';
import { refuseDocuments } from './documents.js';

export type Input = string | Uint8Array | ArrayBuffer;

/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The input as a string or a view of its bytes, once it is known to be within the size limit. */
export function accept(input: Input): string | Uint8Array {
  let accepted: string | Uint8Array;
  if (typeof input === 'string') accepted = input;
  else if (ArrayBuffer.isView(input)) {
    accepted = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  } else if (typeof input?.byteLength === 'number') accepted = new Uint8Array(input);
  else throw invalid('The input must be a string, a Uint8Array or an ArrayBuffer.');
  checkSize(accepted);
  return accepted;
}

/** Bytes → text, without a byte-order mark. A guessed encoding goes into `notes`. */
export function decode(input: Input, notes: string[]): string {
  const accepted = accept(input);
  refuseDocuments(accepted);
  const text = typeof accepted === 'string' ? accepted : decodeBytes(accepted, notes);
  return text.replace(/^\ufeff+/, '');
}

/** Whether the start has more control characters than text in any known encoding would. */
export function isBinary(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 8192);
  const text = new TextDecoder(markedUtf16(head) ?? unmarkedUtf16(head) ?? 'latin1').decode(head);
  // The app's own CSV of a file's bytes has every control character as a symbol.
  if (text.slice(0, 100).includes(EXPORT_COLUMNS.join())) return false;
  let controls = 0;
  for (const character of text) {
    if (character < ' ' && !/[\t-\r]/.test(character)) controls++;
  }
  return controls > 2 + text.length / 50;
}

function decodeBytes(bytes: Uint8Array, notes: string[]): string {
  if (isBinary(bytes)) {
    throw invalid(
      'This file is not text in UTF-8, UTF-16 or Windows-1252. Save it as UTF-8, or count its bytes.',
    );
  }
  const guessed = markedUtf16(bytes) ? undefined : unmarkedUtf16(bytes);
  if (guessed) notes.push('Read the file as UTF-16.');
  const encoding = markedUtf16(bytes) ?? guessed ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    if (encoding === 'utf-8' && !isMostlyUtf8(bytes, text)) {
      notes.push(
        'The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.',
      );
      return decodeWindows1252(bytes);
    }
    notes.push(`Some bytes are not valid ${encoding.toUpperCase()}, and were read as “\ufffd”.`);
    return text;
  }
}

/** A few damaged bytes, as in a file cut short, should not garble all its other letters. */
function isMostlyUtf8(bytes: Uint8Array, text: string): boolean {
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7f) balance += unit === 0xfffd ? -1 : 1;
  }
  return balance > 0 || bytes.subarray(0, 3).join() === '239,187,191';
}

function decodeWindows1252(bytes: Uint8Array): string {
  const units = new Uint16Array(bytes);
  bytes.forEach((byte, i) => {
    if (byte >> 5 === 4) units[i] = WINDOWS_1252.charCodeAt(byte - 0x80);
  });
  return new TextDecoder('utf-16le').decode(units);
}

function markedUtf16(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}

/** Digits, spaces and line ends have a zero byte in UTF-16, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const pairs = Math.min(bytes.length >> 1, 4096);
  let little = 0;
  let big = 0;
  for (let i = 0; i < pairs; i++) {
    if (bytes[2 * i + 1] === 0) little++;
    if (bytes[2 * i] === 0) big++;
  }
  if (Math.max(little, big) <= pairs / 16 + 4 * Math.min(little, big)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}
