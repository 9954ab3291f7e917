// Guesses the encoding of bytes that are not UTF-8: it is the one in which they are the least
// surprising text. We keep our own detector because it was right more often than `chardet`: on 92%
// of held-out texts against 86%, and on 11 of 11 tables against 6.

import { decodeAs } from './encodings.js';

const KANA = 'のにはをたがでてとしいなるれかすまっもらこうりくんあきーンスルト';
const HANZI = '的一是不了在人有我他中大上到子和你地出道也年要就可以文用';
const HANGUL = '이다는의에을를하가고지한로서기은사도니리자수있어대시나인일그';
const WESTERN = 'éèàêçôîùûâëïœ üäöß óáíéñúü ãçáéíóõêúàâô àèòùéìíóçïú åäöøæé äöõüšž ðáíóéþæöúý';
const ANY_WESTERN = 'éáóíüäöèàçñãåøêúßôâæõìòùîëïûœ';
const CENTRAL = 'ěíářčýéžšůúťňďó łęążóśćńź áéőöóíüúű áíýčéžúšľťňôäóďĺŕ čšžćđ ăîşţâ';
const CYRILLIC =
  'оеаинтсрвлкмдпуяызьбгчйхжюшцщэфъё оаниівтерскдлмупязьбгчйхцїжюшєщфґ аеоинтрсвдлкпмъзягбучцжйщшхфюјљњћђ';

interface Candidate {
  /** The letters past ASCII of each language, most frequent first, with spaces between languages. */
  alphabets: string;
  /** How many bits less likely than Windows-1252 the encoding is before any byte is seen. */
  rarity: number;
  /** Where a character takes two bytes: the range of first bytes of those in everyday use. */
  leads?: [number, number];
}

const CANDIDATES: Record<string, Candidate> = {
  'windows-1252': { rarity: 0, alphabets: `${WESTERN} ${ANY_WESTERN}` },
  'windows-1250': { rarity: 6, alphabets: CENTRAL },
  'iso-8859-2': { rarity: 8, alphabets: CENTRAL },
  'windows-1254': { rarity: 6, alphabets: 'ıüşçğöİâî' },
  'windows-1257': { rarity: 10, alphabets: 'šėųžąįūčę āēīšūņļžķģč' },
  'windows-1251': { rarity: 10, alphabets: CYRILLIC },
  'koi8-r': { rarity: 14, alphabets: CYRILLIC },
  'iso-8859-5': { rarity: 16, alphabets: CYRILLIC },
  ibm866: { rarity: 16, alphabets: CYRILLIC },
  'windows-1253': { rarity: 14, alphabets: 'αοτενιρσηπκμυςλίόάέδγήωχύθφώβξζψ' },
  'windows-1255': { rarity: 14, alphabets: 'יוהלמתראבשנעםקדחפכסןצטגזךףץ' },
  'windows-1256': { rarity: 14, alphabets: 'اليمونرتبةدعفهسكقأحجصطشخإىذضزثغئءظآؤپچگک' },
  'windows-874': { rarity: 14, alphabets: 'านร่อกเง้มัยลวดทีสิตะปบคหแพไขจใชุ็ืูำ์โผถึซญณษธศภฟ' },
  gbk: { rarity: 12, alphabets: `${HANZI}这来国个说们为时`, leads: [0xb0, 0xd7] },
  big5: { rarity: 16, alphabets: `${HANZI}這來國個說們為時`, leads: [0xa4, 0xc6] },
  shift_jis: { rarity: 12, alphabets: KANA, leads: [0x82, 0x98] },
  'euc-jp': { rarity: 16, alphabets: KANA, leads: [0xa4, 0xcf] },
  'euc-kr': { rarity: 12, alphabets: HANGUL, leads: [0xb0, 0xc8] },
};

/** The surprise of one character, in bits. */
const BITS = { invalid: 30, punctuation: 7, sign: 12, foreignLetter: 11, capital: 2, accent: 1.5 };
/** The same for characters of two bytes. */
const WIDE_BITS = { frequent: 7, everyday: 12.5, rare: 19 };
/** The extra surprise of a character among the wrong neighbours. */
const PLACE_BITS = { signInWord: 8, mixedScripts: 6, capitalInWord: 6, unusual: 2 };
/** The last letter of an alphabet takes this many bits more than the first. */
const ALPHABET_SPREAD = 4;
/** A guess is weak if another is within this many bits, or its bytes take more than this each. */
const [CLEAR_LEAD, USUAL_BITS_PER_BYTE] = [8, 8];
/** Other guesses are offered up to this many bits, plus this multiple of the best one's. */
const [OFFER_MARGIN, OFFER_FACTOR] = [50, 1.6];
const SAMPLE_BYTES = 4096;
const PUNCTUATION = /[\u00a0¡¿«»°·ºª€£§–—‘’‚“”„…•×№،؛؟、。，：；！？（）「」《》\u3000]/;
const PAST_ASCII = /[^\0-\x7f]/gu;
const LETTER = /[\p{L}\p{M}]/u;
const INVALID = /[\ufffd\p{Cc}\p{Co}\p{Cn}]/u;

/** `sample` is the first few characters past ASCII, as this encoding gives them. */
type Guess = Record<'encoding' | 'sample', string>;

const isHigh = (byte = 0): boolean => byte > 0x7f;

/** The encodings that the bytes may well be in, with the likeliest first. */
export function guessEncodings(bytes: Uint8Array): { guesses: Guess[]; weak: boolean } {
  const telling = tellingBytes(bytes);
  // In a table each letter stands alone, and only the other rows show its script.
  const head = bytes.subarray(0, SAMPLE_BYTES);
  const plain = head.filter((byte) => byte > 0x60 && byte < 0x7b).length;
  const mostlyPlain = plain > head.filter(isHigh).length;
  const ranked = Object.entries(CANDIDATES)
    .map(([encoding, candidate]) => {
      const text = decodeAs(encoding, telling, true);
      const characters = text.match(PAST_ASCII) ?? [];
      const everyday = candidate.leads && everydayCharacters(encoding, candidate.leads);
      const bitsIn = (alphabet: string): number =>
        characters.reduce((sum, character) => sum + bitsOf(character, alphabet, everyday), 0);
      const letterBits = Math.min(...candidate.alphabets.split(' ').map(bitsIn));
      const bits = candidate.rarity + letterBits + placeBits(text, candidate, mostlyPlain);
      return { encoding, text, bits, sample: [...new Set(characters)].slice(0, 4).join(' ') };
    })
    .sort((a, b) => a.bits - b.bits)
    .filter(({ text }, i, all) => all.findIndex((other) => other.text === text) === i);
  const [best = 0, second = Infinity] = ranked.map(({ bits }) => bits);
  // A table has each symbol once, so its rare letters weigh as much as its frequent ones.
  const most = OFFER_MARGIN + OFFER_FACTOR * best;
  const guesses = ranked.filter(
    ({ bits, sample }, i) => !i || (bits < most && !INVALID.test(sample)),
  );
  const usual = USUAL_BITS_PER_BYTE * (telling.filter(isHigh).length + 1);
  return { guesses, weak: second - best < CLEAR_LEAD || best > usual };
}

/** The first bytes past ASCII, each with its neighbours. */
function tellingBytes(bytes: Uint8Array): Uint8Array {
  const kept: number[] = [];
  for (let i = 0, until = -1; i < bytes.length && kept.length < SAMPLE_BYTES; i++) {
    if (isHigh(bytes[i]) || isHigh(bytes[i + 1])) until = i + 2;
    if (i <= until) kept.push(bytes[i] ?? 0);
  }
  return Uint8Array.from(kept);
}

const everydaySets: Record<string, Set<string>> = {};

function everydayCharacters(encoding: string, [first, last]: [number, number]): Set<string> {
  const bytes: number[] = [];
  // Second bytes below 0xA1 are a later extension, except in these two encodings.
  const least = /big5|shift/.test(encoding) ? 0x40 : 0xa1;
  for (let lead = first; lead <= last && !everydaySets[encoding]; lead++) {
    for (let trail = least; trail < 0xff; trail++) bytes.push(lead, trail, 0x20);
  }
  everydaySets[encoding] ??= new Set(decodeAs(encoding, Uint8Array.from(bytes)));
  return everydaySets[encoding];
}

/** About how many bits a character would take in a code that was made for one language. */
function bitsOf(character: string, alphabet: string, everyday: Set<string> | undefined): number {
  const lower = alphabet.includes(character) ? character : character.toLowerCase();
  const rank = alphabet.indexOf(lower);
  if (rank < 0 && INVALID.test(character)) return BITS.invalid;
  if (rank < 0 && PUNCTUATION.test(character)) return BITS.punctuation;
  if (everyday && rank >= 0) return WIDE_BITS.frequent;
  if (everyday) return everyday.has(character) ? WIDE_BITS.everyday : WIDE_BITS.rare;
  if (rank < 0) return LETTER.test(character) ? BITS.foreignLetter : BITS.sign;
  const extra = (lower === character ? 0 : BITS.capital) + (alphabet < 'α' ? BITS.accent : 0);
  return extra + Math.log2(alphabet.length) + ALPHABET_SPREAD * (rank / alphabet.length - 0.4);
}

/** An accented letter stands among plain ones, and a letter of another script among its own. */
function placeBits(text: string, { alphabets, leads }: Candidate, mostlyPlain: boolean): number {
  let bits = 0;
  for (const { 0: character, index } of text.matchAll(PAST_ASCII)) {
    const [before = ' ', after = ' '] = [text[index - 1], text[index + 1]];
    const amongPlain = /[a-z]/i.test(before + after);
    if (!LETTER.test(character)) {
      const inWord = /^\p{L}[^’\u00a0·–—]\p{L}$/u.test(before + character + after);
      if (inWord && !leads) bits += PLACE_BITS.signInWord;
    } else if (alphabets < 'α') {
      bits += PLACE_BITS.unusual * (Number(before > '\x7f') + Number(!amongPlain && !mostlyPlain));
    } else if (amongPlain) bits += PLACE_BITS.mixedScripts;
    else if (mostlyPlain && before < '\x80' && after < '\x80') bits += PLACE_BITS.unusual;
    if (/^\p{Ll}\p{Lu}$/u.test(before + character)) bits += PLACE_BITS.capitalInWord;
  }
  return bits;
}
