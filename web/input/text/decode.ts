import { invalid, show } from '../../model/failure.js';
import { checkBytes, MAX_BYTES } from '../limits.js';
import { Dialogue } from '../reading/dialogue.js';
import { documentAdvice } from './documents.js';
import { decodeAs, knownEncoding, nameOfEncoding } from './encodings.js';
import { guessEncodings } from './guessEncoding.js';
import { ownSeparator } from './ownCsv.js';

export type Input = string | Uint8Array | ArrayBuffer;

/** Letters that text seldom has, but that pairs of bytes in GBK or EUC-KR often are as UTF-8. */
const UNLIKELY =
  /[\u0180-\u0217\u021c-\u02ff\u0370-\u0385\u03cf-\u03ff\u0460-\u048f\u0492-\u05cf\u0700-\u07ff]/;

/** The input as a string or a view of its bytes, once it is known to be within the size limit. */
export function accept(input: Input): string | Uint8Array {
  let accepted: string | Uint8Array;
  if (typeof input === 'string') accepted = input;
  else if (ArrayBuffer.isView(input)) {
    accepted = new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  } else if (typeof input?.byteLength === 'number') accepted = new Uint8Array(input);
  else throw invalid('The input must be a string, a Uint8Array or an ArrayBuffer.');
  checkBytes(accepted.length);
  // A string is measured as UTF-8, which takes at most three bytes for each of its units.
  if (typeof input === 'string' && input.length * 3 > MAX_BYTES) checkBytes(new Blob([input]).size);
  return accepted;
}

/** Turns bytes into text without a byte-order mark. A guessed encoding gets a note. */
export function decode(input: Input, dialogue = new Dialogue()): string {
  const accepted = accept(input);
  const advice = documentAdvice(accepted);
  if (advice) throw invalid(advice);
  const text = typeof accepted === 'string' ? accepted : decodeBytes(accepted, dialogue);
  return text.replace(/^\ufeff+/, '');
}

/** Whether the start has more control characters than text in any known encoding would. */
export function isBinary(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, 8192);
  const text = new TextDecoder(unicodeForm(head) ?? 'latin1').decode(head);
  // A CSV that Few Ones exported for a file's bytes has every control character as a symbol.
  if (ownSeparator(text)) return false;
  let controls = 0;
  for (const character of text) {
    if (character < ' ' && !/[\t-\r]/.test(character)) controls++;
  }
  return controls > 2 + text.length / 50;
}

function decodeBytes(bytes: Uint8Array, dialogue: Dialogue): string {
  const { notes, encoding: label } = dialogue;
  const chosen = label === undefined ? undefined : knownEncoding(label);
  if (label !== undefined && !chosen) {
    throw invalid(`${show(String(label))} is not a known encoding, such as “utf-8” or “gbk”.`);
  }
  if (!chosen && isBinary(bytes))
    throw invalid('This file is not text. Save it as UTF-8, or count its bytes.');
  const declared = markedEncoding(bytes);
  const known = declared ?? chosen ?? unmarkedUtf16(bytes);
  let encoding = known ?? 'utf-8';
  let text = decodeAs(encoding, bytes);
  let damaged = text.includes('\ufffd') && !isValid(encoding, bytes);
  const unlikely = !known && UNLIKELY.test(text) && !/[\u0800-\ufffc]/.test(text);
  const { guesses = [], weak } = unlikely || (!known && damaged) ? guessEncodings(bytes) : {};
  const guess = damaged && (unlikely || !isMostlyUtf8(text)) && guesses.shift();
  if (guess) {
    encoding = guess.encoding;
    text = decodeAs(encoding, bytes);
    damaged = text.includes('\ufffd');
  }
  const name = nameOfEncoding(encoding);
  dialogue.report?.({ found: { encoding } });
  if (chosen && chosen !== encoding) notes.push(`The file itself says that it is in ${name}.`);
  else if (!declared && encoding !== 'utf-8') notes.push(`Read the file as ${name}.`);
  const advice = guess && `If ${guess.sample} should be other letters, choose another encoding.`;
  if (advice && weak) notes.push(`That is only a weak guess. ${advice}`);
  if (damaged) notes.push(`Some bytes are not valid ${name}, and were read as “\ufffd”.`);
  for (const { encoding: other, sample } of guesses) {
    dialogue.offer('encoding', other, `the file as ${nameOfEncoding(other)}: ${sample}`);
  }
  return text;
}

function isValid(encoding: string, bytes: Uint8Array): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A few damaged bytes, as in a file cut short, should not garble all its other letters. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    if (unit > 0x7f) balance += unit === 0xfffd ? -1 : 1;
  }
  return balance > 0;
}

export const unicodeForm = (bytes: Uint8Array): string | undefined =>
  markedEncoding(bytes) ?? unmarkedUtf16(bytes);

/** The encoding that a byte-order mark declares, if there is one. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (bytes.subarray(0, 3).join() === '239,187,191') return 'utf-8';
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
  if (Math.max(little, big) <= Math.max(1, pairs / 16) + 4 * Math.min(little, big))
    return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}
