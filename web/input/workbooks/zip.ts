// `unzipSync` trusts the sizes that an archive states, so it could not stop at a limit.

import { inflateUtf8 } from '../common/inflate.js';
import { checkUnpacked } from '../common/limits.js';

/** Gives the text of a file in an archive, or '' if there is none of that name. */
export type Archive = (name: string) => string;

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LONGEST_COMMENT = 0xffff;
/** Stands for a number that is in the entry's ZIP64 field. */
const ELSEWHERE = 0xffffffff;

/** Throws a `RangeError` or one of fflate's if the archive is damaged. */
export function openZip(bytes: Uint8Array): Archive {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const short = (at: number): number => view.getUint16(at, true);
  const long = (at: number): number => view.getUint32(at, true);
  const text = (at: number, size: number): string =>
    new TextDecoder().decode(bytes.subarray(at, at + size));

  let end = bytes.length - 22;
  while (long(end) !== END_OF_DIRECTORY && bytes.length - end < LONGEST_COMMENT) end--;
  let at = long(end + 16);
  // The ZIP64 locator before the end points to a record that has the directory's place.
  if (at === ELSEWHERE) at = long(long(end - 12) + 48);
  const entries = new Map<string, number>();
  for (
    ;
    long(at) === DIRECTORY_ENTRY;
    at += 46 + short(at + 28) + short(at + 30) + short(at + 32)
  ) {
    entries.set(text(at + 46, short(at + 28)).toLowerCase(), at);
  }

  let unpacked = 0;
  const spend = (size: number): void => {
    unpacked += size;
    checkUnpacked(unpacked);
  };
  return (name) => {
    const entry = entries.get(name.toLowerCase());
    if (entry === undefined) return '';
    let wide = entry + 46 + short(entry + 28) - 4;
    const [size = 0, packed = 0, header = 0] = [24, 20, 42].map((field) => {
      if (long(entry + field) !== ELSEWHERE) return long(entry + field);
      wide += 8;
      return long(wide);
    });
    checkUnpacked(unpacked + size);
    const start = header + 30 + short(header + 26) + short(header + 28);
    if (short(entry + 10)) return inflateUtf8(bytes.subarray(start, start + packed), spend);
    spend(packed);
    return text(start, packed);
  };
}
