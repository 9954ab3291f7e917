import { isBare } from './forms/plainLines.js';
import { losesDigits, quotient, respell } from './tokens/numerals.js';
import { lookLikeCodewords } from './weights/codewords.js';
import { markEvidence } from './weights/numbers.js';

/** JSON leaves these characters as they are, but they are invisible or look like a space. */
const INVISIBLE = /(?! )[\p{Z}\p{Cc}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff]/gu;

/** The table as text to edit, which `readWeights` reads back exactly and without a note. */
export function formatTable(
  symbols: readonly string[] | undefined,
  weights: readonly (number | string)[],
): string {
  const texts = spell(Array.from(weights, String));
  if (!symbols) return texts.join(' ');
  return symbols.map((symbol, i) => `${quote(symbol)} ${texts[i]}`).join('\n');
}

function quote(symbol: string): string {
  if (isBare(symbol)) return symbol;
  return JSON.stringify(symbol).replace(
    INVISIBLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Keeps each spelling, unless the reader would have to guess at it or ask. */
function spell(weights: string[]): string[] {
  const mixed = !weights.every((text) => text.endsWith('%'));
  const texts = weights.map((text) => {
    if (!(mixed && text.endsWith('%')) && !/^0\d|\.$/.test(text)) return text;
    const parts = respell(text, '.');
    return parts && !parts.some(losesDigits) ? String(quotient(parts)) : text;
  });
  const { '.': point, open } = markEvidence(texts);
  // One more zero shows that the point in 1.234 does not mark thousands.
  if (open >= 0 && point < 0) texts[open] = texts[open]?.replace(/\.\d{3}/, '$&0') ?? '';
  if (lookLikeCodewords(texts)) texts[0] += '.0';
  return texts;
}
