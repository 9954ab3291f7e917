// The reader's stages in order: bytes → text → cells → columns → numbers.

import { InputError } from '../../wasm/error.js';
import { invalid, show } from '../model/failure.js';
import type { Table } from '../model/table.js';
import { parseLiteral } from './cells/literal.js';
import { flatten } from './cells/nested.js';
import { readGrid } from './cells/separators.js';
import { entriesOf } from './columns/entriesOf.js';
import { Dialogue } from './common/dialogue.js';
import { allDiffer, type Entries, type Grid, SAMPLE_ROWS } from './common/grid.js';
import { checkSymbols } from './common/limits.js';
import { exportedCode } from './forms/exportedCode.js';
import { numberList } from './forms/numberList.js';
import { joinedPairs, pairList } from './forms/pairList.js';
import { countedLines, plainTable } from './forms/plainLines.js';
import { chosenLines, withoutCount } from './text/chosenLines.js';
import { accept, decode, type Input } from './text/decode.js';
import { codewordsError, listedCode, refuseCodewords } from './weights/codewords.js';
import { readNumbers } from './weights/numbers.js';
import { withoutTotals } from './weights/totals.js';
import { workbookText } from './workbooks/workbook.js';

export function readTable(input: Input, dialogue: Dialogue): Table {
  const accepted = accept(input);
  const whole = workbookText(accepted, dialogue) ?? decode(accepted, dialogue);
  if (dialogue.watched) dialogue.seen.text = whole;
  // Old Windows tools end a file with Ctrl-Z.
  const text = chosenLines(whole.endsWith('\x1a') ? whole.slice(0, -1) : whole, dialogue);
  return readText(withoutListedCode(text, dialogue), dialogue);
}

/** A program's output may list counts, and below them the codewords of the same symbols. */
function withoutListedCode(text: string, dialogue: Dialogue): string {
  const code = dialogue.setting('binary') ? undefined : listedCode(text);
  if (!code) return text;
  if (!code.above) throw codewordsError(code, dialogue);
  const { above, symbols = [], weights, lines } = code;
  const upper = dialogue.varied('to', above, `Read the weights up to line ${above}`);
  const trial = new Dialogue(upper);
  const counts = chosenLines(text, trial);
  try {
    const counted = new Set(readText(counts, trial).symbols);
    if (symbols.every((symbol) => counted.has(symbol))) {
      const rows = lines.map((line, i) => ({ line, cells: [symbols[i] ?? '', weights[i] ?? ''] }));
      dialogue.skip('the codewords below the table', rows);
      return counts;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw codewordsError(code, dialogue, upper);
}

function readText(text: string, dialogue: Dialogue): Table {
  const found = recognise(withoutCount(text, dialogue), dialogue);
  let entries = 'rows' in found ? entriesOf(found, dialogue) : found;
  if (!dialogue.seen.found.weights) entries = chosenColumns(entries, dialogue);
  checkSymbols(entries.weights.length - 2);
  refuseCodewords(entries, dialogue);
  const values = readNumbers(entries, dialogue);
  const [from, to] = withoutTotals(entries, values, dialogue);
  const weights = values.slice(from, to);
  checkSymbols(weights.length);
  if (weights.length === 0) {
    throw invalid('The table is empty. Give a symbol and its weight on each line, such as “a 45”.');
  }
  const symbols = entries.symbols?.slice(from, to) ?? weights.map((_, i) => `s${i + 1}`);
  if (entries.symbols) checkNames(symbols, entries, from);
  if (!entries.verbatim && !dialogue.setting('symbols')) refuseJoinedPairs(symbols, entries, from);
  if (!weights.some(Boolean)) throw invalid('Every weight is 0. At least one must be more.');
  return { symbols, weights, notes: dialogue.notes };
}

/** The stricter a form is, the earlier it is tried. */
function recognise(text: string, dialogue: Dialogue): Entries | Grid {
  if (dialogue.setting('separator')) return readGrid(text, dialogue);
  const { notes } = dialogue;
  const inColumns = dialogue.setting('layout');
  const strict =
    exportedCode(text, dialogue) ??
    (inColumns ? undefined : (plainTable(text) ?? numberList(text, dialogue))) ??
    joinedPairs(text, notes) ??
    countedLines(text, dialogue);
  if (strict) return strict;
  const literal = parseLiteral(text);
  if (literal) return flatten(literal, notes);
  return pairList(text, notes) ?? readGrid(text, dialogue);
}

/** A form without columns counts as one of symbols, if it has any, and one of weights. */
function chosenColumns(entries: Entries, dialogue: Dialogue): Entries {
  const { symbols, weights, lines } = entries;
  const columns = symbols ? [symbols, weights] : [weights];
  if (dialogue.watched) {
    dialogue.see(
      lines.map((line, i) => ({ line, cells: columns.map((column) => column[i] ?? '') })),
    );
  }
  const weight = dialogue.number('weights') ?? columns.length;
  const symbol = dialogue.number('symbols') ?? (symbols ? 3 - weight : 0);
  Object.assign(dialogue.seen.found, { symbols: symbol, weights: weight });
  const chosen = columns[weight - 1];
  if (!chosen || symbol > columns.length) {
    throw invalid(`The table has no column ${chosen ? symbol : weight}.`);
  }
  return { ...entries, symbols: columns[symbol - 1], weights: chosen };
}

/** `symbols` are those of the entries from `from` on. */
function checkNames(symbols: string[], { lines, weights, verbatim }: Entries, from: number): void {
  if (allDiffer(symbols) && !symbols.includes('')) return;
  const seen = new Set<string>();
  symbols.forEach((symbol, i) => {
    const line = lines[from + i];
    if (symbol === '' && !verbatim) {
      throw invalid(
        `Line ${line}: the weight ${show(weights[from + i] ?? '')} has no symbol. A space is written " ".`,
      );
    }
    if (seen.add(symbol).size > i) return;
    const first = lines[from + symbols.indexOf(symbol)];
    const where = first === line ? 'twice' : `already on line ${first}`;
    throw invalid(`Line ${line}: the symbol ${show(symbol)} is ${where}. Give it one weight.`);
  });
}

/** `x1 x2 x1` may name a block of symbols, but `A12 B7 C30` is a table of its own. */
function refuseJoinedPairs(symbols: string[], { lines }: Entries, from: number): void {
  const at = symbols
    .slice(0, SAMPLE_ROWS)
    .findIndex(
      (symbol) => /^\p{L}\d+(?: \p{L}\d+){2,}$/u.test(symbol) && allDiffer(symbol.split(/\d+ ?/)),
    );
  if (at < 0) return;
  throw invalid(
    `Line ${lines[from + at]}: ${show(symbols[at] ?? '')} looks like several symbols with their weights. Give one such list alone, or choose the column of symbols.`,
  );
}
