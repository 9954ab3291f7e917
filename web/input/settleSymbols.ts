// The last look at the symbols: which blanks belong to them, and whether they all differ.

import { invalid, show } from '../model/failure.js';
import type { Dialogue } from './reading/dialogue.js';
import { isFilled } from './table/cell.js';
import { allDiffer } from './table/column.js';
import type { Entries } from './table/entries.js';
import { SAMPLE_ROWS } from './table/row.js';

/** In n-grams up to this long, blanks on one side only may still be part of the symbols. */
const SHORT_GRAM = 3;

/** `symbols` are those of the entries from `from` on, without the blanks around them. */
export function settleSymbols(
  symbols: string[],
  entries: Entries,
  from: number,
  dialogue: Dialogue,
): string[] {
  const { untrimmed, lines, weights, verbatim } = entries;
  const written = untrimmed?.size
    ? withoutPadding(symbols.map((text, i) => untrimmed.get(from + i) ?? text))
    : symbols;
  const hasBlanks = written !== symbols && written.some((text, i) => text !== symbols[i]);
  const settled = hasBlanks && keepsBlanks(written, symbols, entries, dialogue) ? written : symbols;
  if (!verbatim && !dialogue.setting('symbols'))
    refuseJoinedPairs(settled, lines.slice(from, from + SAMPLE_ROWS));
  if (allDiffer(settled) && !settled.includes('')) return settled;
  const seen = new Set<string>();
  settled.forEach((symbol, i) => {
    const line = lines[from + i];
    if (symbol === '' && !verbatim) {
      const weight = show(weights[from + i] ?? '');
      throw invalid(`Line ${line}: the weight ${weight} has no symbol. Write a space as " ".`);
    }
    if (seen.add(symbol).size > i) return;
    const first = lines[from + settled.indexOf(symbol)];
    const where = first === line ? 'there twice' : `already on line ${first}`;
    const error = invalid(
      `Line ${line}: the symbol ${show(symbol)} is ${where}. Give each symbol one weight.`,
    );
    const kept = dialogue.varied('blanks', 'kept', 'Read the blanks as part of the symbols');
    throw hasBlanks && allDiffer(written) ? Object.assign(error, { readings: [kept] }) : error;
  });
  return settled;
}

/** Takes off the blanks that all the symbols have, such as the one before each `=`. */
function withoutPadding(texts: string[]): string[] {
  let [before, after] = [Infinity, Infinity];
  for (const text of texts.filter(isFilled)) {
    before = Math.min(before, text.length - text.trimStart().length);
    after = Math.min(after, text.length - text.trimEnd().length);
  }
  return texts.map((text) => text.slice(before, text.length - after) || text);
}

/** N-grams all have one length. So do padded cells, but their blanks are all on one side. */
function keepsBlanks(
  written: string[],
  trimmed: string[],
  entries: Entries,
  dialogue: Dialogue,
): boolean {
  const { length } = [...(written[0] ?? '')];
  const even = written.every((text) => [...text].length === length);
  const bothSides = [/^\s.*\S$/, /^\S.*\s$/].every((side) =>
    written.some((text) => side.test(text)),
  );
  const likely = even && (bothSides || entries.ngrams || !allDiffer(trimmed)) && allDiffer(written);
  const chosen = dialogue.setting('blanks', ['kept', 'trimmed']);
  const keeps = chosen ? chosen === 'kept' : Boolean(likely);
  dialogue.report?.({ found: { blanks: keeps ? 'kept' : 'trimmed' } });
  const example = show(written.find((text, i) => text !== trimmed[i]) ?? '');
  if (keeps) {
    dialogue.notes.push(`Kept the blanks in symbols such as ${example}.`);
    dialogue.offer('blanks', 'trimmed', 'the symbols without their blanks');
  } else if (even && length <= SHORT_GRAM && entries.separator !== ' ') {
    dialogue.notes.push(`Took the blanks off symbols such as ${example}.`);
    dialogue.offer('blanks', 'kept', 'the blanks as part of the symbols');
  }
  return keeps;
}

/** `x1 x2 x1` may name a block of symbols, but `A12 B7 C30` is a table of its own. */
function refuseJoinedPairs(symbols: string[], lines: number[]): void {
  symbols.slice(0, SAMPLE_ROWS).forEach((symbol, i) => {
    if (!/^\p{L}\d+(?: \p{L}\d+){2,}$/u.test(symbol) || !allDiffer(symbol.split(/\d+ ?/))) return;
    throw invalid(
      `Line ${lines[i]}: ${show(symbol)} looks like several symbols with their weights. Give only one such list, or choose the column of symbols in the preview.`,
    );
  });
}
