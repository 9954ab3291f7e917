// Pairs that run along the line: `a:45, b:13, c:12`.

import { show } from '../../model/failure.js';
import type { Entries } from '../common/grid.js';
import { checkRows } from '../common/limits.js';
import { lineCounter } from '../common/lines.js';
import { escapedQuote } from '../common/quotes.js';
import { isNumber, resemblesNumber } from '../common/spelling.js';

const LABEL = /\s*\p{L}[\p{L} ]{3,40}: +(?=\S{1,40} ?[:=])/uy;
const SYMBOL = /[^\s:=,;]{1,1000}/y;
const LINK = /[ \t]{0,99}[:=→][ \t]{0,99}|[ \t]{1,99}|,[ \t]?/y;
const WEIGHT =
  /(?![^\s,;:=]{0,1000} ?[:=])[^\s,;:=]{1,1000}(?:,\d{1,30}(?![\d:=]| ?[:=]| \d)(?:\.\d+)?){0,9}(?: ?%)?/y;
const GAP = /[\s,;]*/y;

/** Several pairs on a line. On more than one line only `:` and `=` tell them from columns. */
export function pairList(text: string, notes: string[]): Entries | undefined {
  const symbols: string[] = [];
  const entries: Entries = { symbols, weights: [], lines: [] };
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
    marked &&= /[:=→]/.test(link);
    if (!link || !(symbol || quote)) return undefined;
    if (!marked && (line !== (entries.lines[0] ?? line) || !resemblesNumber(weight)))
      return undefined;
    checkRows(symbols.push(symbol));
    entries.weights.push(weight);
    entries.lines.push(line);
  }
  if (!marked && symbols.every(isNumber)) return undefined;
  if (symbols.length < 2 || !entries.weights.some(isNumber)) return undefined;
  if (label) notes.push(`Skipped the label ${show(label)}.`);
  return entries;
}
