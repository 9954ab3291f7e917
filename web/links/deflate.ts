import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../wasm/error.js';

const MAX_INFLATED = 8 * 2 ** 20;
/** Deflate expands a thousandfold at most, so a piece of this size cannot go far past the limit. */
const PIECE = 1024;

/** FNV-1a. Raw deflate has no check, and a changed letter often still inflates. */
export function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of strToU8(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  return (hash >>> 0).toString(36);
}

export function deflateText(text: string): string {
  const bytes = deflateSync(strToU8(`sum=${checksum(text)}&${text}`));
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function inflateWithinLimit(bytes: Uint8Array): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  const stream = new Inflate((piece, last) => {
    size += piece.length;
    if (size > MAX_INFLATED) throw new InputError('too-large', 'Its state unpacks to over 8 MB.');
    text += decoder.decode(piece, { stream: !last });
  });
  for (let at = 0; at < bytes.length; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
  return text;
}

export function inflateText(base64url: string): string {
  try {
    const bytes = strToU8(atob(base64url.replaceAll('-', '+').replaceAll('_', '/')), true);
    const text = inflateWithinLimit(bytes);
    const [head = '', sum] = /^sum=([^&]*)&?/.exec(text) ?? [];
    const state = text.slice(head.length);
    if (state !== '' && (sum === undefined || sum === checksum(state))) return state;
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw new InputError('invalid-input', 'The part after “z=” is damaged. Ask for the link again.');
}
