import { invalid } from '../../model/failure.js';
import type { Unit } from '../../model/table.js';

type Visit = (symbol: string) => void;

/** `Intl.Segmenter` is quadratic in some engines, so it only ever sees about this many units. */
const WINDOW = 256;
const CACHE_SIZE = 100_000;

/** Characters that can join a neighbour in one cluster: marks, joiners, jamo, flags, prefixes. */
const JOINING =
  /[\p{M}\p{Cf}\p{Grapheme_Extend}\p{Emoji_Modifier}\p{RI}\p{Cn}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\u{11000}-\u{11fff}\u{16d40}-\u{16d7f}]/u;
const PIECES = /[^\t-\r ]{1,65536}/gu;
const PLAIN_WORD = /^[("']*([A-Za-z]+|\d+)[)"',.;:!?]*$/;

export function byteName(byte: number): string {
  return byte < 0x80 ? String.fromCharCode(byte) : `0x${byte.toString(16).toUpperCase()}`;
}

/** The symbols of a short message in order, cut as `countSymbols` cuts them. */
export function splitSymbols(text: string, unit: Unit): string[] {
  if (unit === 'bytes') return Array.from(new TextEncoder().encode(text), byteName);
  const symbols: string[] = [];
  visitSymbols(text, unit, (symbol) => symbols.push(symbol));
  return symbols;
}

export function visitSymbols(text: string, unit: Exclude<Unit, 'bytes'>, visit: Visit): void {
  const clean = text
    .replace(/^\ufeff/, '')
    .replace(/\r\n?/g, '\n')
    .normalize('NFC');
  if (unit === 'characters') visitCharacters(clean, visit);
  else if (unit === 'words') visitWords(clean, visit);
  else throw invalid(`The unit must be characters, words or bytes, not ${String(unit)}.`);
}

/** Two neighbours belong together only if one of them can join, so most text needs no segmenter. */
function visitCharacters(text: string, visit: Visit): void {
  const segment = cachedSegmenter('grapheme');
  const known = new Map<number, boolean>();
  const joins = (point: number): boolean => {
    if (point < 0x300) return false;
    if (!known.has(point)) known.set(point, JOINING.test(String.fromCodePoint(point)));
    return known.get(point) === true;
  };
  for (let start = 0, end = 0; start < text.length; start = end) {
    let joined = true;
    let points = 0;
    for (; end < text.length; points++) {
      const point = text.codePointAt(end) ?? 0;
      const joining = joins(point);
      if (!joined && !joining) break;
      joined = joining;
      end += point > 0xffff ? 2 : 1;
    }
    if (points === 1) visit(text.slice(start, end));
    else segment(text.slice(start, end), visit);
  }
}

/** No word spans a space, and the pieces between spaces repeat, so each is segmented once. */
function visitWords(text: string, visit: Visit): void {
  const segment = cachedSegmenter('word');
  for (const [piece] of text.matchAll(PIECES)) {
    const plain = PLAIN_WORD.exec(piece)?.[1];
    if (plain) visit(plain);
    else segment(piece, visit);
  }
}

function cachedSegmenter(granularity: 'grapheme' | 'word'): (text: string, visit: Visit) => void {
  // The locale is fixed, so that a text gives the same table whatever the user's language is.
  const segmenter = new Intl.Segmenter('en', { granularity });
  const cache = new Map<string, string[]>();
  return (text, visit) => {
    if (text.length > WINDOW) return segmentInWindows(segmenter, text, visit);
    let symbols = cache.get(text);
    if (!symbols) {
      const found: string[] = [];
      segmentInWindows(segmenter, text, (symbol) => found.push(symbol));
      if (cache.size < CACHE_SIZE) cache.set(text, found);
      symbols = found;
    }
    for (const symbol of symbols) visit(symbol);
  };
}

function segmentInWindows(segmenter: Intl.Segmenter, text: string, visit: Visit): void {
  for (let start = 0, size = WINDOW; start < text.length; ) {
    // Boundaries near a cut depend on what follows, so the next window decides them.
    const safe = start + size >= text.length ? size : size - WINDOW / 8;
    let done = 0;
    for (const { segment, isWordLike } of segmenter.segment(text.slice(start, start + size))) {
      if (done + segment.length > safe) break;
      if (isWordLike !== false) visit(segment);
      done += segment.length;
      if (size > WINDOW) break;
    }
    start += done;
    size = done ? WINDOW : size * 2;
  }
}
