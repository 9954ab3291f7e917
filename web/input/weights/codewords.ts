// Codewords such as 10 and 110 would pass for weights, and give the code of a table that nobody meant.

import { CodewordsError, show } from '../../model/failure.js';
import type { Reading } from '../../model/table.js';
import { type Dialogue, showSome } from '../reading/dialogue.js';
import type { Entries, NamedEntries } from '../table/entries.js';
import { filledLines } from '../tokens/lines.js';

/** A listing of codewords is found among other lines only in a text up to this long. */
const MAX_LISTING = 2 ** 20;
const LINKED = /^\s*?(\S+?|.)\s*(?:[-=]{1,9}>|[:=→,;\s])\s*([01]+)[\s,;]*$/;

/** Whether the texts are bits with a leading zero, or a prefix code with 0 and two others. */
export function lookLikeCodewords(texts: readonly string[]): boolean {
  if (texts.length < 2 || !texts.every((text) => /^[01]+$/.test(text))) return false;
  if (texts.some((text) => /^0./.test(text))) return true;
  const sorted = texts.toSorted();
  const isPrefixFree = !sorted.some((word, i) => sorted[i + 1]?.startsWith(word));
  return sorted.length > 2 && sorted[0] === '0' && isPrefixFree;
}

export function refuseCodewords(entries: Entries, dialogue: Dialogue): void {
  const { weights, named, pointIsDecimal } = entries;
  if (named || dialogue.setting('binary', ['weights']) || !lookLikeCodewords(weights)) return;
  // A program prints codewords in quotes, or they would lose their zeros.
  if (pointIsDecimal && !weights.some((text) => /^0./.test(text))) return;
  throw codewordsError(entries, dialogue);
}

export function codewordsError(code: Entries, dialogue: Dialogue, ...others: Reading[]): Error {
  const { symbols, weights: codewords, lines } = code;
  return new CodewordsError(
    `From line ${lines[0]} on, ${showSome(codewords.map(show))} are codewords, not weights. A code is built from how often each symbol occurs.`,
    { symbols, codewords },
    [...others, dialogue.varied('binary', 'weights', 'Read them as weights')],
  );
}

/**
 * The codewords that a program lists at the end of its output, beside their symbols or each under
 * its own. `above` is the last line before them with a number, if there is one.
 */
export function listedCode(text: string): (NamedEntries & { above?: number }) | undefined {
  const endsInBits = /(?<![\d.])[01]+[\s,;]*$/.test(text.slice(-200));
  if (text.length > MAX_LISTING || !endsInBits) return undefined;
  const all = [...filledLines(text)];
  const found: { symbol: string; word: string; line: number }[] = [];
  const alternate = /^\s*[01]+\s*$/.test(all.at(-1)?.content ?? '');
  let at = all.length;
  for (const step = alternate ? 2 : 1; at >= step; at -= step) {
    const { content = '', line = 0 } = all[at - step] ?? {};
    const joined = alternate ? `${content.trim()} ${all[at - 1]?.content}` : content;
    const [, symbol, word] = (joined.length < 2000 && LINKED.exec(joined)) || [];
    // With a number between separators, the line has a weight beside its codeword.
    if (!symbol || !word || /.[,;:]\d/.test(symbol)) break;
    found.push({ symbol, word, line });
  }
  // Counts above a blank line may end in some that look like bits.
  const gap = found.findIndex(({ line }, i) => i > 1 && line > (found[i + 1]?.line ?? line) + 1);
  if (!alternate && gap > 0) at += found.splice(gap + 1).length;
  found.reverse();
  const code = {
    symbols: found.map(({ symbol }) => symbol),
    weights: found.map(({ word }) => word),
    lines: found.map(({ line }) => line),
    above: all.slice(0, at).findLast(({ content }) => /\d/.test(content))?.line,
  };
  // A plain table is refused later, once its heading is known, and so is a list of bits alone.
  const apart = alternate
    ? code.symbols.some((symbol) => /[^01]/.test(symbol))
    : code.above !== undefined && at >= found.length && (code.lines[0] ?? 0) > code.above + 1;
  return apart && lookLikeCodewords(code.weights) ? code : undefined;
}
