// Forms whose lines have a fixed shape, so that nothing about them needs guessing.

import { checkRows } from '../limits.js';
import type { Dialogue } from '../reading/dialogue.js';
import { addEntry, type Entries, noEntries } from '../table/entries.js';
import { isNamedHeader, type Row } from '../table/row.js';
import { filledLines, firstLines, type Line } from '../tokens/lines.js';
import { isNumber, resemblesNumber } from '../tokens/numerals.js';
import { escapedQuote } from '../tokens/quotes.js';
import { isCaptionWord, isTotalName } from '../tokens/vocabulary.js';

/** A bare symbol has nothing invisible, and nothing that other forms begin with or split at. */
const BARE = /^(?![\p{M}'“‘([{\\]|%PDF)[^\s\p{C}",;:=|&]+$/u;

/** Whether a symbol can only be itself when it is written without quotes. */
export function isBare(symbol: string): boolean {
  if (symbol.length > 1000 || !BARE.test(symbol) || symbol.includes('→')) return false;
  return !isNumber(symbol) && !isTotalName(symbol) && !/[-=]>$/.test(symbol);
}

/** Reads what `formatTable` writes: on every line a symbol, bare or quoted, a space and a number. */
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
  return second > first + 1 && isCaptionWord(entries.symbols[0]) ? undefined : entries;
}

/** `uniq -c` aligns counts to 7 columns (4 on BSD), and prints each line after one space as it is. */
export function countedLines(text: string, dialogue: Dialogue): Entries | undefined {
  const entries = { ...noEntries(), untrimmed: [] as string[] };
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
    if (rest.endsWith(' ')) entries.untrimmed[symbols.length] = rest;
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

/** Reads symbols and weights on alternate lines, as a table from a web page may have them. */
export function alternateLines(text: string, dialogue: Dialogue): Entries | undefined {
  const head = firstLines(text);
  const texts = head.map(({ content }) => content.trim());
  const header = { line: head[0]?.line ?? 1, cells: texts.slice(0, 2) };
  const start = isNamedHeader(header) ? 2 : 0;
  const [first = '', second = '', third] = texts.slice(start);
  const words = texts.slice(start).filter((line) => !resemblesNumber(line));
  const fewer = Math.min(words.length, texts.filter(isNumber).length);
  // A line such as `a b` or `a,4` belongs to a table with columns.
  const hasColumns = words.filter((line) => /\S[\s,;]+\S/.test(line)).length * 2 > words.length;
  const alternates = first !== third && (isNumber(first) || isNumber(second));
  if (fewer < 2 || fewer * 3 <= texts.length - start || hasColumns || !alternates) return undefined;
  const lines: Line[] = [];
  for (const line of filledLines(text, (blank) => blank === ' ')) checkRows(lines.push(line) / 2);
  if (start > 0) dialogue.skip('the header', [header]);
  const weightAt = isNumber(second) ? 1 : 0;
  const entries = noEntries();
  for (let i = start; i < lines.length; i += 2) {
    const [symbol, weight] = [lines[i + 1 - weightAt], lines[i + weightAt]];
    const name = symbol ? symbol.content.trim() || ' ' : '';
    addEntry(entries, name, weight?.content.trim() ?? '', (weight ?? symbol)?.line ?? 0);
  }
  dialogue.notes.push('Read the symbols and the weights from alternate lines.');
  return entries;
}
