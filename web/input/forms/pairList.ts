// Pairs that run along the line: `a:45, b:13, c:12`.

import { show } from '../../model/failure.js';
import { addEntry, type Entries, type InputGrid, noEntries } from '../table/entries.js';
import type { Row } from '../table/row.js';
import { lineCounter } from '../tokens/lines.js';
import { isNumber, resemblesNumber } from '../tokens/numerals.js';
import { escapedQuote } from '../tokens/quotes.js';

const LABEL = /\s*\p{L}[\p{L} ]{3,40}: +(?=\S{1,40} ?[:=])/uy;
const SYMBOL = /[^\s:=,;](?:(?!-{1,9}>)[^\s:=,;→]){0,999}/y;
const LINK = /[ \t]{0,99}(?:[-=]{1,9}>|[:=→])[ \t]{0,99}|[ \t]{1,99}|,[ \t]?/y;
const WEIGHT =
  /(?![^\s,;:=]{0,1000} ?[:=])[^\s,;:=]{1,1000}(?:,\d{1,30}(?![\d:=]| ?[:=]| \d)(?:\.\d+)?){0,9}(?: ?%)?/y;
const GAP = /[\s,;]*/y;

/** Reads several pairs on a line. Over several lines, only `:` and `=` tell them from columns. */
export function pairList(text: string, notes: string[]): Entries | InputGrid | undefined {
  const entries = noEntries();
  const { symbols } = entries;
  const lineAt = lineCounter(text);
  let at = 0;
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0] ?? '';
    at += found.length;
    return found;
  };
  let marked = true;
  const label = take(LABEL).trim();
  for (take(GAP); at < text.length; take(GAP)) {
    const line = lineAt(at);
    if (symbols.length === 1 && line !== entries.lines[0]) return undefined;
    const quote = escapedQuote(text, at);
    if (quote) at = quote.end;
    const symbol = quote ? quote.quoted : take(SYMBOL);
    const link = take(LINK);
    const weight = take(WEIGHT);
    marked &&= /[:=→>]/.test(link);
    if (!link || !(symbol || quote)) return undefined;
    if (!marked && (line !== (entries.lines[0] ?? line) || !resemblesNumber(weight)))
      return undefined;
    addEntry(entries, symbol, weight, line);
  }
  if (!marked && symbols.every(isNumber)) return undefined;
  if (symbols.length < 2 || !entries.weights.some(isNumber)) return undefined;
  if (label) notes.push(`Skipped the label ${show(label)}.`);
  return records(symbols, entries) ?? entries;
}

/** Lines such as `sym=p n=9` all have the same keys, which name columns. */
function records(keys: string[], { weights: values, lines }: Entries): InputGrid | undefined {
  const width = keys.indexOf(keys[0] ?? '', 1);
  if (width < 2 || keys.length % width || lines[width] === lines[0]) return undefined;
  if (keys.some((key, i) => key !== keys[i % width])) return undefined;
  const rows: Row[] = [];
  for (let i = 0; i < keys.length; i += width) {
    rows.push({ line: lines[i] ?? 0, cells: values.slice(i, i + width) });
  }
  return { rows, keys: keys.slice(0, width), separator: '=' };
}

/** Reads pairs with nothing between symbol and weight, perhaps after a number: `140 A12 B7 C30`. */
export function joinedPairs(text: string, notes: string[]): Entries | undefined {
  const [opening, number] = /^\s*(?:(\d+)[ \t]+)?(?=\p{L}+\d)/u.exec(text) ?? [];
  if (opening === undefined) return undefined;
  const pair = /(\p{L}+)(\d+(?:\.\d+)?)(?:[\s,;]+|$)/uy;
  const entries = noEntries();
  const { symbols } = entries;
  const lineAt = lineCounter(text);
  for (pair.lastIndex = opening.length; pair.lastIndex < text.length; ) {
    const line = lineAt(pair.lastIndex);
    const [, symbol, weight = ''] = pair.exec(text) ?? [];
    if (!symbol) return undefined;
    addEntry(entries, symbol, weight, line);
  }
  const [symbol = '', second] = symbols;
  const [weight] = entries.weights;
  // `s1 s2 s3` are three names, and not three pairs.
  if (!second || second === symbol) return undefined;
  const example = `${show(symbol + weight)} as ${show(symbol)} with the weight ${weight}`;
  notes.push(`Read ${example}, and the others in the same way.`);
  if (number) notes.push(`Skipped the ${number} before them.`);
  return entries;
}
