// Splits a typed message into the symbols of a code.

export interface Split {
  /** The symbols. A piece of text that is no symbol stands among them, for the caller to name. */
  parts: string[];
  /** If the message can also be split in another way, this is where that way first differs. */
  rival?: { at: number; symbol: string };
}

/**
 * At each place, takes the longest symbol after which the rest of the message can still be split.
 * A `separator` character is skipped where no symbol starts with it.
 */
export function splitMessage(message: string, symbols: string[], separator: RegExp): Split {
  const known = new Set(symbols);
  const sizes = [...new Set(symbols.map(({ length }) => length))].sort((a, b) => b - a);
  const symbolsAt = (at: number): string[] =>
    sizes
      .filter((size) => size > 0 && at + size <= message.length)
      .map((size) => message.slice(at, at + size))
      .filter((piece) => known.has(piece));
  const isSeparator = (at: number): boolean => separator.test(message.charAt(at));

  const splitsFrom = new Array<boolean>(message.length + 1).fill(true);
  for (let at = message.length - 1; at >= 0; at--) {
    const ends = symbolsAt(at).map(({ length }) => at + length);
    if (ends.length === 0 && isSeparator(at)) ends.push(at + 1);
    splitsFrom[at] = ends.some((end) => splitsFrom[end]);
  }

  const split: Split = { parts: [] };
  for (let at = 0; at < message.length; ) {
    const here = symbolsAt(at);
    const [symbol = here[0], rival] = here.filter(({ length }) => splitsFrom[at + length]);
    if (rival && splitsFrom[0]) split.rival ??= { at: split.parts.length, symbol: rival };
    let end = at + (symbol?.length ?? 1);
    if (!symbol && !isSeparator(at)) {
      while (end < message.length && !isSeparator(end) && symbolsAt(end).length === 0) end++;
    }
    if (symbol || !isSeparator(at)) split.parts.push(message.slice(at, end));
    at = end;
  }
  return split;
}

const COMMAS = /\s*,\s*/;
const SPACES = /\s+/;
const SPACES_OR_COMMAS = /[\s,]+/;

/**
 * Reads an answer in which spaces or commas may stand between the symbols. A student who has put one
 * between every two symbols has said how to split it: with the symbols a, b and ab, “a ab” is two.
 */
export function readTypedMessage(message: string, symbols: string[]): Split {
  const occurring = symbols.filter((symbol) => message.includes(symbol));
  for (const gap of [COMMAS, SPACES, SPACES_OR_COMMAS]) {
    if (occurring.some((symbol) => gap.test(symbol))) continue;
    const parts = message.trim().split(gap).filter(Boolean);
    if (parts.length > 1 && parts.every((part) => occurring.includes(part))) return { parts };
  }
  return splitMessage(message, symbols, SPACES_OR_COMMAS);
}

/** Writes a message that `readTypedMessage` reads back. */
export function writeTypedMessage(parts: string[], symbols: string[]): string {
  const has = (gap: RegExp): boolean => symbols.some((symbol) => gap.test(symbol));
  return parts.join(has(SPACES) && !has(COMMAS) ? ', ' : ' ');
}
