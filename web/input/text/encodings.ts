// Which legacy encoding some bytes are in: the one under which they are the least surprising text.
// The detectors on npm carry tables of byte pairs that outweigh this whole reader. Here `TextDecoder`
// supplies the tables, and a language adds only its most frequent letters.

interface Encoding {
  name: string;
  script?: string;
  frequent?: string;
  /** The first bytes of the characters in everyday use, where a character takes two. */
  leads?: [number, number];
  /** How many bits less likely than Windows-1252 it is before a byte is seen. */
  rarity?: number;
}

const KANA = 'のにはをたがでてとしいなるれかすまっもらこうりくんあきーンスルト';
const HANZI = '的一是不了在人有我他中大上到子和你地出道也年要就可以文用';

export const ENCODINGS: Record<string, Encoding> = {
  'utf-8': { name: 'UTF-8' },
  'utf-16le': { name: 'UTF-16LE' },
  'utf-16be': { name: 'UTF-16BE' },
  'windows-1252': {
    name: 'Windows-1252',
    script: 'Western',
    frequent: 'àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþßœ',
    rarity: 0,
  },
  'windows-1250': {
    name: 'Windows-1250',
    script: 'Central European',
    frequent: 'áéíóöüýąćčęěłńőřśšůźżž',
  },
  'windows-1254': { name: 'Windows-1254', script: 'Turkish', frequent: 'çğıöşü' },
  'windows-1251': { name: 'Windows-1251', script: 'Cyrillic', frequent: 'оеаинтсрвлкмдпуі' },
  'koi8-r': { name: 'KOI8-R', script: 'Cyrillic', frequent: 'оеаинтсрвлкмдпу', rarity: 16 },
  'windows-1253': { name: 'Windows-1253', script: 'Greek', frequent: 'αοιετνρσηπκμς', rarity: 16 },
  gbk: {
    name: 'GBK',
    script: 'Chinese',
    frequent: `${HANZI}这来国个说们为时`,
    leads: [0xb0, 0xd7],
  },
  big5: {
    name: 'Big5',
    script: 'Chinese',
    frequent: `${HANZI}這來國個說們為時`,
    leads: [0xa4, 0xc6],
    rarity: 16,
  },
  shift_jis: { name: 'Shift JIS', script: 'Japanese', frequent: KANA, leads: [0x82, 0x98] },
  'euc-jp': { name: 'EUC-JP', script: 'Japanese', frequent: KANA, leads: [0xa4, 0xcf], rarity: 16 },
  'euc-kr': {
    name: 'EUC-KR',
    script: 'Korean',
    frequent: '이다는의에을를하가고지한로서기은사도니리자수있어대시나인일그',
    leads: [0xb0, 0xc8],
  },
};

const USUAL_RARITY = 12;
const SAMPLE_BYTES = 4096;
const PUNCTUATION = /[\u00a0¡¿«»°·ºª€£§–—‘’‚“”„…•×№、。，：；！？（）「」《》\u3000]/;
/** Bytes 0x80 to 0x9F. Some versions of Node decode Windows-1252 as Latin-1, which lacks them. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export function nameOfEncoding(encoding: string): string {
  const { name = encoding.toUpperCase(), script } = ENCODINGS[encoding] ?? {};
  return script ? `${name} (${script})` : name;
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

export interface Guess {
  encoding: string;
  /** The first few characters past ASCII. */
  sample: string;
}

/** The legacy encodings that the bytes may well be in, the likeliest first. */
export function guessEncodings(bytes: Uint8Array): Guess[] {
  const telling = tellingBytes(bytes);
  // In a table each letter stands alone, and only the other rows show its alphabet.
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const plain = head.filter((byte) => byte > 0x60 && byte < 0x7b).length;
  const mostlyPlain = plain > head.filter((byte) => byte > 0x7f).length;
  const ranked = Object.entries(ENCODINGS)
    .filter(([, { frequent }]) => frequent)
    .map(([encoding, facts]) => {
      const text = decodeAs(encoding, telling, true);
      const sample = [...new Set(text.match(/[^\0-\x7f]/gu))].slice(0, 4).join(' ');
      return { encoding, sample, bits: surprise(text, encoding, facts, mostlyPlain) };
    })
    .sort((a, b) => a.bits - b.bits);
  // A table has each symbol once, so its rare letters weigh as much as its frequent ones.
  const most = 50 + 1.6 * (ranked[0]?.bits ?? 0);
  return ranked.filter(
    ({ bits, sample }, i) => !i || (bits < most && !/[\ufffd\p{C}]/u.test(sample)),
  );
}

/** The first bytes past ASCII, each with its neighbours. */
function tellingBytes(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  const isHigh = (i: number): boolean => (bytes[i] ?? 0) > 0x7f;
  for (let i = 0, until = -1; i < bytes.length && kept.length < SAMPLE_BYTES; i++) {
    if (isHigh(i) || isHigh(i + 1)) until = i + 2;
    if (i <= until) kept.push(bytes[i] ?? 0);
  }
  return Uint8Array.from(kept);
}

const everydaySets = new Map<string, Set<string>>();

function everydayCharacters(encoding: string, [first, last]: [number, number]): Set<string> {
  const known = everydaySets.get(encoding);
  if (known) return known;
  const bytes: number[] = [];
  // The second bytes below 0xA1 are a later extension, except in these two.
  const least = /big5|shift/.test(encoding) ? 0x40 : 0xa1;
  for (let lead = first; lead <= last; lead++) {
    for (let trail = least; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  }
  const characters = new Set(decodeAs(encoding, Uint8Array.from(bytes)));
  everydaySets.set(encoding, characters);
  return characters;
}

/** About how many bits the characters past ASCII would take in a code made for the language. */
function surprise(text: string, encoding: string, facts: Encoding, mostlyPlain: boolean): number {
  const { frequent = '', leads, rarity = USUAL_RARITY } = facts;
  const everyday = leads && everydayCharacters(encoding, leads);
  const latin = frequent < 'α';
  const alone = (character: string): number => {
    const lower = character.toLowerCase();
    if (/[\ufffd\p{C}]/u.test(character)) return 30;
    if (PUNCTUATION.test(character)) return 7;
    if (everyday) return frequent.includes(lower) ? 7 : everyday.has(character) ? 12.5 : 19;
    if (!/\p{L}/u.test(character)) return 12;
    const capital = lower === character ? 0 : 2;
    // The other Latin encodings share so many letters with Windows-1252 that a tie must go to it.
    if (latin) return capital + (frequent.includes(lower) ? 4.5 + rarity / 50 : 9);
    return capital + (frequent.includes(lower) ? 4 : 6.5);
  };
  let bits = rarity;
  for (const { 0: character, index } of text.matchAll(/[^\0-\x7f]/gu)) {
    const [before = ' ', after = ' '] = [text[index - 1], text[index + 1]];
    bits += alone(character);
    if (!/\p{L}/u.test(character)) {
      if (!leads && /^\p{L}[^’\u00a0·–—]\p{L}$/u.test(before + character + after)) bits += 8;
      continue;
    }
    // An accented letter stands among plain ones, and a letter of another script among its own.
    const amongPlain = /[a-z]/i.test(before + after);
    if (latin) bits += (before > '\x7f' ? 2 : 0) + (amongPlain || mostlyPlain ? 0 : 2);
    else if (amongPlain) bits += 6;
    else if (mostlyPlain && before < '\x80' && after < '\x80') bits += 2;
    if (/^\p{Ll}\p{Lu}$/u.test(before + character)) bits += 6;
  }
  return bits;
}
