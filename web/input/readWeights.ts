// The reader's stages in order: bytes → text → cells → columns → numbers.

import { invalid, show } from '../model/failure.js';
import type { ReadOptions, Table } from '../model/table.js';
import { parseLiteral } from './cells/literal.js';
import { flatten } from './cells/nested.js';
import { readGrid } from './cells/separators.js';
import { entriesOf } from './columns/entriesOf.js';
import { Dialogue } from './common/dialogue.js';
import type { Entries, Grid } from './common/grid.js';
import { checkSymbols } from './common/limits.js';
import { numberList } from './forms/numberList.js';
import { pairList } from './forms/pairList.js';
import { countedLines, plainTable } from './forms/plainLines.js';
import { decode, type Input } from './text/decode.js';
import { readNumbers } from './weights/numbers.js';
import { countBeforeTotal } from './weights/totals.js';

/**
 * Reads a table or a list of weights. `notes` says what was skipped or guessed. Throws an
 * `AmbiguousError` if the reader cannot tell which of several readings is meant.
 */
export function readWeights(input: Input, options?: ReadOptions): Table {
  const dialogue = new Dialogue(options?.reading);
  const { notes } = dialogue;
  const text = decode(input, notes);
  // Old Windows tools end a file with Ctrl-Z.
  const found = recognise(text.endsWith('\x1a') ? text.slice(0, -1) : text, dialogue);
  const entries = 'rows' in found ? entriesOf(found, dialogue) : found;
  checkSymbols(entries.weights.length - 1);
  const weights = readNumbers(entries, dialogue);
  weights.length = countBeforeTotal(entries, weights, notes);
  checkSymbols(weights.length);
  if (weights.length === 0) {
    throw invalid('The table is empty. Give a symbol and its weight on each line, such as “a 45”.');
  }
  const symbols = entries.symbols?.slice(0, weights.length) ?? weights.map((_, i) => `s${i + 1}`);
  if (entries.symbols) checkNames(symbols, entries);
  if (!weights.some(Boolean)) throw invalid('Every weight is 0. At least one must be more.');
  return { symbols, weights, notes };
}

/** The stricter a form is, the earlier it is tried. */
function recognise(text: string, dialogue: Dialogue): Entries | Grid {
  const strict =
    plainTable(text) ?? numberList(text, dialogue) ?? countedLines(text, dialogue.notes);
  if (strict) return strict;
  const literal = parseLiteral(text);
  if (literal) return flatten(literal, dialogue.notes);
  return pairList(text, dialogue.notes) ?? readGrid(text, dialogue);
}

function checkNames(symbols: string[], { lines, weights, verbatim }: Entries): void {
  const seen = new Set<string>();
  symbols.forEach((symbol, i) => {
    if (symbol === '' && !verbatim) {
      throw invalid(
        `Line ${lines[i]}: the weight ${show(weights[i] ?? '')} has no symbol. A space is written " ".`,
      );
    }
    if (seen.add(symbol).size > i) return;
    const first = lines[symbols.indexOf(symbol)];
    const where = first === lines[i] ? 'twice' : `already on line ${first}`;
    throw invalid(`Line ${lines[i]}: the symbol ${show(symbol)} is ${where}. Give it one weight.`);
  });
}
