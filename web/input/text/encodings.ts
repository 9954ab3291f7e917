// The encodings that a user can choose, and their names.

/** Every encoding of the WHATWG standard, under the script or the region that it serves. */
const GROUPS = {
  Unicode: ['utf-8', 'utf-16le', 'utf-16be'],
  Western: ['windows-1252', 'iso-8859-15', 'macintosh'],
  'other Latin': ['iso-8859-3', 'iso-8859-10', 'iso-8859-14'],
  'Central European': ['windows-1250', 'iso-8859-2', 'iso-8859-16'],
  Turkish: ['windows-1254'],
  Baltic: ['windows-1257', 'iso-8859-4', 'iso-8859-13'],
  Cyrillic: ['windows-1251', 'koi8-r', 'koi8-u', 'ibm866', 'iso-8859-5', 'x-mac-cyrillic'],
  Greek: ['windows-1253', 'iso-8859-7'],
  Hebrew: ['windows-1255', 'iso-8859-8'],
  Arabic: ['windows-1256', 'iso-8859-6'],
  Thai: ['windows-874'],
  Vietnamese: ['windows-1258'],
  Chinese: ['gbk', 'gb18030', 'big5'],
  Japanese: ['shift_jis', 'euc-jp', 'iso-2022-jp'],
  Korean: ['euc-kr'],
};

const NAMES: Record<string, string> = { big5: 'Big5', shift_jis: 'Shift JIS', macintosh: 'Mac' };
/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** The standard name of an encoding, or undefined if this browser cannot decode it. */
export function knownEncoding(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

export const allEncodings = (): string[] => Object.values(GROUPS).flat().filter(knownEncoding);

export function nameOfEncoding(encoding: string): string {
  const [group] = Object.entries(GROUPS).find(([, members]) => members.includes(encoding)) ?? [];
  const name = NAMES[encoding] ?? encoding.toUpperCase().replace('WINDOWS', 'Windows');
  return group && group !== 'Unicode' ? `${name} (${group})` : name;
}

/** With `stream`, a character that is cut off at the end is left out. */
export function decodeAs(encoding: string, bytes: Uint8Array, stream = false): string {
  if (encoding !== 'windows-1252') return new TextDecoder(encoding).decode(bytes, { stream });
  const units = new Uint16Array(bytes);
  bytes.forEach((byte, i) => {
    if (byte >> 5 === 4) units[i] = WINDOWS_1252.charCodeAt(byte - 0x80);
  });
  return new TextDecoder('utf-16le').decode(units);
}
