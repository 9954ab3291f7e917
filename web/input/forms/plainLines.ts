// Two forms whose lines have a fixed shape, so that nothing about them needs guessing.

import type { Dialogue } from '../common/dialogue.js';
import type { Entries, Row } from '../common/grid.js';
import { checkRows } from '../common/limits.js';
import { filledLines } from '../common/lines.js';
import { escapedQuote } from '../common/quotes.js';
import { isNumber } from '../common/spelling.js';
import { isCaptionWord, isTotalName } from '../common/vocabulary.js';

/** Nothing that other forms begin with or split at, and nothing invisible. */
const BARE = /^(?![\p{M}'“‘([{\\]|%PDF)[^\s\p{C}",;:=|&]+$/u;

/** Whether a symbol can only be itself when it is written without quotes. */
export function isBare(symbol: string): boolean {
  if (symbol.length > 1000 || !BARE.test(symbol) || symbol.includes('→')) return false;
  return !isNumber(symbol) && !isTotalName(symbol) && !/[-=]>$/.test(symbol);
}

/** What `formatTable` writes: on every line a symbol, bare or quoted, a space and a number. */
export function plainTable(text: string): Entries | undefined {
  const symbols: string[] = [];
  const entries: Entries = { symbols, weights: [], lines: [], verbatim: true };
  for (const { content, line } of filledLines(text)) {
    const gap = content.lastIndexOf(' ');
    const [written, weight] = [content.slice(0, Math.max(gap, 0)), content.slice(gap + 1)];
    const quote = written.startsWith('"') ? escapedQuote(written, 0) : undefined;
    if (quote ? quote.end !== gap : !isBare(written)) return undefined;
    if (weight.includes(',') || !isNumber(weight)) return undefined;
    checkRows(symbols.push(quote ? quote.quoted : written));
    entries.weights.push(weight);
    entries.lines.push(line);
  }
  const [first = 0, second = 0] = entries.lines;
  return second > first + 1 && isCaptionWord(symbols[0] ?? '') ? undefined : entries;
}

/** `uniq -c` aligns counts to 7 columns (4 on BSD), and prints each line after one space as it is. */
export function countedLines(text: string, dialogue: Dialogue): Entries | undefined {
  const symbols: string[] = [];
  const entries: Entries = { symbols, weights: [], lines: [] };
  const empty: Row[] = [];
  let width: number | undefined;
  for (const { content, line } of filledLines(text)) {
    const [start, padding, count] = /^( *)(\d+)(?: |$)/.exec(content) ?? [];
    if (start === undefined || count === undefined) return undefined;
    const end = count.length + (padding?.length ?? 0);
    if (padding) width ??= end;
    // Pasting often takes the spaces off the first line.
    if (padding ? end !== width : symbols.length > 0 && end < (width ?? 4)) return undefined;
    const rest = content.slice(start.length);
    if (rest === '' && empty.length > 0) return undefined;
    if (rest === '') empty.push({ line, cells: [count] });
    else {
      checkRows(symbols.push(rest.trimEnd() || rest.charAt(0)));
      entries.weights.push(count);
      entries.lines.push(line);
    }
  }
  const numbered = symbols.filter((symbol) => /(?:^|\s)[\d.]+%?$/.test(symbol.slice(-40))).length;
  const aligned = symbols.filter((symbol) => /^ +\S/.test(symbol)).length;
  if (aligned * 2 >= symbols.length) return undefined;
  if (width !== 7 && (width !== 4 || numbered * 2 >= symbols.length)) return undefined;
  if (numbered * 2 >= symbols.length)
    dialogue.notes.push('Read the first number of each line as its count.');
  dialogue.skip('the count of empty lines', empty);
  return entries;
}
