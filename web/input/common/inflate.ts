import { Inflate } from 'fflate';

/** Deflate expands a thousandfold at most, so no piece overshoots a limit by much. */
const PIECE = 1024;

/** Raw deflate → UTF-8 → text. `spend` hears the size of each piece, and throws to set a limit. */
export function inflateUtf8(bytes: Uint8Array, spend: (size: number) => void): string {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let text = '';
  const stream = new Inflate((piece, last) => {
    spend(piece.length);
    text += decoder.decode(piece, { stream: !last });
  });
  for (let at = 0; at < bytes.length; at += PIECE) {
    stream.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
  return text;
}
