const NAMES = new Map([
  [' ', 'space'],
  ['\n', 'newline'],
  ['\r', 'return'],
  ['\r\n', 'newline'],
  ['\t', 'tab'],
  ['\u00A0', 'no-break space'],
  ['', 'empty'],
]);
const MARKS = new Map([
  [' ', '␣'],
  ['\n', '↵'],
  ['\t', '⇥'],
]);

// Joiners and tags are left alone inside a symbol, where they hold an emoji or a word together.
const INVISIBLE = /(?!\u200C|\u200D|[\u{E0020}-\u{E007F}])[\p{Cc}\p{Cf}\p{Cs}\p{Z}\uFFFE\uFFFF]/gu;
const INVISIBLE_ALONE = /^[\p{Cc}\p{Cf}\p{Cs}\p{Z}\p{DI}\uFFFE\uFFFF]$/u;

export interface Name {
  text: string;
  /** The text names the symbol, and is not the symbol itself. It is set in italics. */
  described: boolean;
}

export function codePointName(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A control of ASCII is as often a file's byte as a character, and its code is true of both. */
function codeName(character: string): string {
  const name = codePointName(character);
  return character < '\x80' ? name.replace('U+00', '0x') : name;
}

/** A symbol as it is shown, with nothing in it invisible. */
export function visibleName(symbol: string): Name {
  const name = NAMES.get(symbol) ?? (INVISIBLE_ALONE.test(symbol) && codeName(symbol));
  if (name) return { text: name, described: true };
  const text = symbol.replace(INVISIBLE, (character: string, at: number) => {
    const between = character === ' ' && /^\S \S$/.test(symbol.slice(Math.max(0, at - 1), at + 2));
    return between ? character : (MARKS.get(character) ?? `‹${codePointName(character)}›`);
  });
  return { text: /^\p{M}/u.test(text) ? `◌${text}` : text, described: false };
}
