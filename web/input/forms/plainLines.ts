// Forms whose lines have a fixed shape, so that nothing about them needs guessing.

import { checkRows } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { addEntry, type Entries, noEntries } from '../table/entries.js';
import { isNamedHeader, type Row } from '../table/row.js';
import { filledLines, headOf, type Line } from '../tokens/lines.js';
import { isNumber } from '../tokens/numerals.js';
import { escapedQuote } from '../tokens/quotes.js';
import { isCaptionWord, isTotalName } from '../tokens/vocabulary.js';

/** Nothing that other forms begin with or split at, and nothing invisible. */
const BARE = /^(?![\p{M}'“‘([{\\]|%PDF)[^\s\p{C}",;:=|&]+$/u;

/** Whether a symbol can only be itself when it is written without quotes. */
export function isBare(symbol: string): boolean {
  if (symbol.length > 1000 || !BARE.test(symbol) || symbol.includes('→')) return false;
  return !isNumber(symbol) && !isTotalName(symbol) && !/[-=]>$/.test(symbol);
}

/** What `formatTable` writes: on every line a symbol, bare or quoted, a space and a number. */
export function plainTable(text: string): Entries | undefined {
  const entries = { ...noEntries(), verbatim: true };
  for (const { content, line } of filledLines(text)) {
    const gap = content.lastIndexOf(' ');
    const [written, weight] = [content.slice(0, Math.max(gap, 0)), content.slice(gap + 1)];
    const quote = written.startsWith('"') ? escapedQuote(written, 0) : undefined;
    if (quote ? quote.end !== gap : !isBare(written)) return undefined;
    if (weight.includes(',') || !isNumber(weight)) return undefined;
    addEntry(entries, quote ? quote.quoted : written, weight, line);
  }
  const [first = 0, second = 0] = entries.lines;
  return second > first + 1 && isCaptionWord(entries.symbols[0] ?? '') ? undefined : entries;
}

/** `uniq -c` aligns counts to 7 columns (4 on BSD), and prints each line after one space as it is. */
export function countedLines(text: string, dialogue: Dialogue): Entries | undefined {
  const entries = { ...noEntries(), untrimmed: new Map<number, string>() };
  const { symbols } = entries;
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
    if (rest.endsWith(' ')) entries.untrimmed.set(symbols.length, rest);
    if (rest === '') empty.push({ line, cells: [count] });
    else addEntry(entries, rest.trimEnd() || rest.charAt(0), count, line);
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

/** Symbols and weights on alternate lines, as when a table is copied from a web page or a PDF. */
export function alternateLines(text: string, dialogue: Dialogue): Entries | undefined {
  const head = [...filledLines(headOf(text))];
  const texts = head.map(({ content }) => content.trim());
  const header = { line: head[0]?.line ?? 1, cells: texts.slice(0, 2) };
  const skip = isNamedHeader(header) ? 2 : 0;
  const numbers = texts.filter(isNumber).length;
  const mixed = numbers > 1 && numbers * 3 > texts.length && texts.length - skip - numbers > 1;
  // A line such as `a b` or `a,4` belongs to a table with columns.
  const hasColumns = texts.filter((line) => /\S[\s,;]+\S/.test(line) && !isNumber(line)).length;
  if (!mixed || hasColumns * 4 > texts.length || texts[0] === texts[2]) return undefined;
  const weightFirst = isNumber(texts[skip] ?? '') && !isNumber(texts[skip + 1] ?? '');
  const lines: Line[] = [];
  for (const line of filledLines(text, (blank) => blank === ' ')) checkRows(lines.push(line) / 2);
  const entries = noEntries();
  for (let i = skip; i < lines.length; i += 2) {
    const [symbol, weight] = weightFirst ? [lines[i + 1], lines[i]] : [lines[i], lines[i + 1]];
    const { line } = (weight ?? symbol) as Line;
    addEntry(
      entries,
      symbol ? symbol.content.trim() || ' ' : '',
      weight?.content.trim() ?? '',
      line,
    );
  }
  if (entries.symbols.filter(isNumber).length * 2 > entries.symbols.length) return undefined;
  if (skip) dialogue.skip('the header', [header]);
  dialogue.notes.push('Read the symbols and the weights from alternate lines.');
  return entries;
}
