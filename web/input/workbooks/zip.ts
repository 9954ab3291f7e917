import { Unzip, type UnzipFile, UnzipInflate } from 'fflate';
import { checkUnpacked } from '../limits.js';
import { unicodeForm } from '../text/decode.js';

/** Returns the text of a file in an archive, or '' if there is no file of that name. */
export type Archive = (name: string) => string;

/** Deflate expands a thousandfold at most, so a piece of this size cannot go far past the limit. */
const PIECE = 4096;

/** Some programs write the names in an archive with backslashes, or in another case. */
const normal = (name: string): string => name.toLowerCase().split(/[\\/]/).filter(Boolean).join();

/** Unpacks by streaming, because `unzipSync` trusts the sizes that an archive states. */
export function openZip(bytes: Uint8Array): Archive {
  const files = new Map<string, UnzipFile>();
  const unzip = new Unzip((file) => files.set(normal(file.name), file));
  unzip.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += PIECE) {
    unzip.push(bytes.subarray(at, at + PIECE), at + PIECE >= bytes.length);
  }
  let unpacked = 0;
  return (name) => {
    const file = files.get(normal(name));
    if (!file) return '';
    let text = '';
    let decoder: TextDecoder | undefined;
    file.ondata = (error, piece) => {
      if (error) throw error;
      unpacked += piece.length;
      checkUnpacked(unpacked);
      if (piece.length > 0) decoder ??= new TextDecoder(unicodeForm(piece), { fatal: true });
      text += decoder?.decode(piece, { stream: true }) ?? '';
    };
    file.start();
    return text;
  };
}
