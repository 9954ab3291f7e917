// The last look at the symbols: which blanks belong to them, and whether they all differ.

import { invalid, show } from '../model/failure.js';
import type { Dialogue } from './reading/dialogue.js';
import { isFilled } from './table/cell.js';
import { allDiffer, SAMPLE_ROWS } from './table/column.js';
import type { NamedEntries } from './table/entries.js';
import { rowError } from './table/row.js';

/** In n-grams up to this long, blanks on one side only may still be part of the symbols. */
const SHORT_GRAM = 3;

export function settleSymbols(entries: NamedEntries, dialogue: Dialogue): string[] {
  const { lines, weights, verbatim } = entries;
  const written = writtenSymbols(entries);
  const symbols = written && keepsBlanks(written, entries, dialogue) ? written : entries.symbols;
  if (!verbatim && !dialogue.setting('symbols')) refuseJoinedPairs(entries);
  if (allDiffer(symbols) && !symbols.includes('')) return symbols;
  const seen = new Set<string>();
  symbols.forEach((symbol, i) => {
    if (symbol === '' && !verbatim) {
      const weight = show(weights[i] ?? '');
      throw invalid(`Line ${lines[i]}: the weight ${weight} has no symbol. Write a space as " ".`);
    }
    if (seen.add(symbol).size > i) return;
    const first = lines[symbols.indexOf(symbol)];
    const where = first === lines[i] ? 'there twice' : `already on line ${first}`;
    const fault = `Line ${lines[i]}: the symbol ${show(symbol)} is ${where}.`;
    const error = invalid(`${fault} Give each symbol only one weight.`);
    const kept = dialogue.varied('blanks', 'kept', 'Read the blanks as part of the symbols');
    throw written && allDiffer(written) ? Object.assign(error, { readings: [kept] }) : error;
  });
  return symbols;
}

/** The symbols with their blanks, if they have any beyond those that all of them share. */
function writtenSymbols({ symbols, untrimmed }: NamedEntries): string[] | undefined {
  if (!untrimmed?.length) return undefined;
  const texts = symbols.map((symbol, i) => untrimmed[i] ?? symbol);
  let [before, after] = [Infinity, Infinity];
  for (const text of texts.filter(isFilled)) {
    before = Math.min(before, text.length - text.trimStart().length);
    after = Math.min(after, text.length - text.trimEnd().length);
  }
  const written = texts.map((text) => text.slice(before, text.length - after) || text);
  return written.some((text, i) => text !== symbols[i]) ? written : undefined;
}

/** N-grams all have one length. So do padded cells, but their blanks are all on one side. */
function keepsBlanks(written: string[], entries: NamedEntries, dialogue: Dialogue): boolean {
  const { symbols, ngrams, separator } = entries;
  const { length } = [...(written[0] ?? '')];
  const even = written.every((text) => [...text].length === length);
  const has = (side: RegExp): boolean => written.some((text) => side.test(text));
  const signs = [ngrams, has(/^\s.*\S$/) && has(/^\S.*\s$/), !allDiffer(symbols)];
  const likely = even ? signs.some(Boolean) : ngrams && !allDiffer(symbols);
  const blanks = dialogue.setting('blanks', ['kept', 'trimmed']) ?? (likely ? 'kept' : 'trimmed');
  dialogue.report?.({ found: { blanks } });
  const example = show(written.find((text, i) => text !== symbols[i]) ?? '');
  if (blanks === 'kept') {
    dialogue.notes.push(`Kept the blanks in symbols such as ${example}.`);
    dialogue.offer('blanks', 'trimmed', 'the symbols without their blanks');
  } else if (even && length <= SHORT_GRAM && separator !== ' ') {
    dialogue.notes.push(`Took the blanks off symbols such as ${example}.`);
    dialogue.offer('blanks', 'kept', 'the blanks as part of the symbols');
  }
  return blanks === 'kept';
}

/** `x1 x2 x1` may name a block of symbols, but `A12 B7 C30` is a table of its own. */
function refuseJoinedPairs({ symbols, lines }: NamedEntries): void {
  symbols.slice(0, SAMPLE_ROWS).forEach((symbol, i) => {
    if (!/^\p{L}\d+(?: \p{L}\d+){2,}$/u.test(symbol) || !allDiffer(symbol.split(/\d+ ?/))) return;
    const row = { line: lines[i] ?? 0, cells: [symbol] };
    throw rowError(row, 'looks like several symbols with their weights. Give only one such list.');
  });
}
