import { deflateSync, strFromU8, strToU8 } from 'fflate';
import { InputError } from '../../wasm/error.js';
import { inflateUtf8 } from '../input/common/inflate.js';

const MAX_INFLATED = 8 * 2 ** 20;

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
  let size = 0;
  return inflateUtf8(bytes, (piece) => {
    size += piece;
    if (size > MAX_INFLATED) throw new InputError('too-large', 'Its state unpacks to over 8 MB.');
  });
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
