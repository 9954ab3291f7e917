// Runs the stages of the reader in order: bytes, text, cells, columns, and then numbers.

import { InputError } from '../../wasm/error.js';
import { failureOf, invalid, show } from '../model/failure.js';
import type { Table } from '../model/table.js';
import { parseLiteral } from './cells/literal.js';
import { flatten } from './cells/nested.js';
import { readGrid } from './cells/separators.js';
import { entriesOf } from './columns/entriesOf.js';
import { exportedCode } from './forms/exportedCode.js';
import { numberList, wrappedList } from './forms/numberList.js';
import { joinedPairs, pairList } from './forms/pairList.js';
import { alternateLines, countedLines, plainTable } from './forms/plainLines.js';
import { checkSymbols } from './limits.js';
import { Dialogue } from './reading/dialogue.js';
import { settleSymbols } from './settleSymbols.js';
import {
  type Entries,
  type InputGrid,
  type NamedEntries,
  rowsOf,
  sliceEntries,
} from './table/entries.js';
import { chosenLines, withoutCount } from './text/chosenLines.js';
import { accept, decode, type Input } from './text/decode.js';
import { codewordsError, listedCode, refuseCodewords } from './weights/codewords.js';
import { readNumbers } from './weights/numbers.js';
import { withoutFormulas, withoutTotals } from './weights/totals.js';
import { chosenSheet } from './workbooks/workbook.js';

export function readTable(input: Input, dialogue: Dialogue): Table {
  const accepted = accept(input);
  const sheet = chosenSheet(accepted, dialogue);
  if (!sheet) return readLines(decode(accepted, dialogue), false, dialogue);
  const otherSheets = dialogue.setting('sheet') ? [] : [...dialogue.alternatives];
  try {
    return readLines(sheet.text, true, dialogue);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    error.message = `Sheet ${show(sheet.name)}. ${error.message}`;
    throw Object.assign(error, { readings: failureOf(error).readings?.concat(otherSheets) });
  }
}

/** With `inSheet`, the text holds the cells of a workbook's sheet. */
function readLines(whole: string, inSheet: boolean, dialogue: Dialogue): Table {
  dialogue.report?.({ text: whole });
  // Old Windows tools end a file with Ctrl-Z.
  const text = chosenLines(whole.endsWith('\x1a') ? whole.slice(0, -1) : whole, dialogue);
  return readText(withoutListedCode(text, inSheet, dialogue), inSheet, dialogue);
}

/** A program's output may list counts, and below them the codewords of the same symbols. */
function withoutListedCode(text: string, inSheet: boolean, dialogue: Dialogue): string {
  const code = dialogue.setting('binary') ? undefined : listedCode(text);
  if (!code) return text;
  if (!code.above) throw codewordsError(code, dialogue);
  const { above, symbols } = code;
  const upper = dialogue.varied('to', above, `Read the weights up to line ${above}`);
  const trial = new Dialogue(upper);
  const counts = chosenLines(text, trial);
  try {
    const counted = new Set(readText(counts, inSheet, trial).symbols);
    if (symbols.every((symbol) => counted.has(symbol))) {
      dialogue.skip('the codewords below the table', rowsOf(code));
      return counts;
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw codewordsError(code, dialogue, upper);
}

function readText(text: string, inSheet: boolean, dialogue: Dialogue): Table {
  const entries = findEntries(withoutCount(text, dialogue), inSheet, dialogue);
  // The first and the last entry may still turn out to be totals.
  checkSymbols(entries.weights.length - 2);
  refuseCodewords(entries, dialogue);
  const calculated = inSheet ? withoutFormulas(entries, dialogue) : undefined;
  const values = readNumbers(entries, inSheet, dialogue);
  const span = withoutTotals(entries, values, calculated ?? [0, values.length], dialogue);
  const weights = values.slice(...span);
  checkSymbols(weights.length);
  if (weights.length === 0) {
    throw invalid('The table is empty. Give a symbol and its weight on each line, such as “a 45”.');
  }
  const kept = weights.length < values.length ? sliceEntries(entries, ...span) : entries;
  const symbols = kept.symbols
    ? settleSymbols(kept as NamedEntries, dialogue)
    : weights.map((_, i) => `s${i + 1}`);
  if (!weights.some(Boolean)) throw invalid('Every weight is 0. At least one must be above 0.');
  return { symbols, weights, notes: dialogue.notes };
}

function findEntries(text: string, inSheet: boolean, dialogue: Dialogue): Entries {
  const free = !dialogue.setting('separator');
  const exported = free && exportedCode(text, dialogue);
  if (exported) return exported;
  const found = (free && knownForm(text, dialogue)) || readGrid(text, inSheet, dialogue);
  if (!('rows' in found)) return chosenColumns(found, dialogue);
  dialogue.report?.({ rows: found.rows });
  const list = wrappedList(found, dialogue);
  return list ? chosenColumns(list, dialogue) : entriesOf(found, dialogue);
}

/** The stricter a form is, the earlier it is tried. */
function knownForm(text: string, dialogue: Dialogue): Entries | InputGrid | undefined {
  const { notes } = dialogue;
  const strict =
    (dialogue.setting('layout') ? undefined : (plainTable(text) ?? numberList(text, dialogue))) ??
    joinedPairs(text, notes) ??
    countedLines(text, dialogue);
  if (strict) return strict;
  const literal = parseLiteral(text);
  if (literal) return flatten(literal, notes);
  return alternateLines(text, dialogue) ?? pairList(text, notes);
}

/** A form without columns counts as a column of symbols, if it has any, and a column of weights. */
function chosenColumns(entries: Entries, dialogue: Dialogue): Entries {
  const { symbols, weights } = entries;
  const columns = symbols ? [symbols, weights] : [weights];
  const weight = dialogue.number('weights') ?? columns.length;
  const symbol = dialogue.number('symbols') ?? (symbols ? 3 - weight : 0);
  dialogue.report?.({ rows: rowsOf(entries), found: { symbols: symbol, weights: weight } });
  const chosen = columns[weight - 1];
  if (!chosen || symbol > columns.length) {
    throw invalid(`The table has no column ${chosen ? symbol : weight}.`);
  }
  const untrimmed = symbol === 1 ? entries.untrimmed : undefined;
  return { ...entries, symbols: columns[symbol - 1], weights: chosen, untrimmed };
}
