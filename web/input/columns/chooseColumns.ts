// Settles which column holds the symbols and which the weights, and tells the user.

import { invalid, show } from '../../model/failure.js';
import type { Reading } from '../../model/table.js';
import { type Dialogue, type Option, showSome } from '../reading/dialogue.js';
import { prefer } from '../reading/ranking.js';
import { holdsNumber, isFilled, isQuoted, textOf } from '../table/cell.js';
import { isCounting } from '../table/column.js';
import { type Row, usualWidth, widthOf } from '../table/row.js';
import { roughValue } from '../tokens/numerals.js';
import { isLengthName, isTotalName, weightRank } from '../tokens/vocabulary.js';
import { type Column, isSpare, rankForSymbols, rankForWeights } from './rankColumns.js';

export interface Roles {
  symbol: number | undefined;
  weight: number;
  /** A heading or the user says that these are weights. */
  named: boolean;
}

const MAX_COLUMNS = 1000;

/** `sample` is the first rows that hold a number. `layouts` are other ways to read the table. */
export function chooseColumns(
  sample: Row[],
  headings: string[],
  layouts: Reading[],
  dialogue: Dialogue,
): Roles {
  const columns = describe(sample, headings);
  if (columns.length === 0) {
    throw invalid(`Line ${sample[0]?.line}: the first ${MAX_COLUMNS} columns hold no weights.`);
  }
  const chosen = (key: 'symbols' | 'weights'): Column | undefined => {
    const place = dialogue.number(key);
    const column = columns.find(({ index }) => index + 1 === place);
    if (column || place === undefined || (place === 0 && key === 'symbols')) return column;
    throw invalid(`Column ${place}, which was chosen for the ${key}, is empty.`);
  };
  const isWanted = ({ heading }: Column): boolean => dialogue.wantsLengths && isLengthName(heading);
  const [ofSymbols, ofWeights] = [chosen('symbols'), chosen('weights') ?? columns.find(isWanted)];
  const open = prefer(columns, (column) => column !== ofSymbols);
  const weight = ofWeights ?? chooseWeights(open, layouts, dialogue);
  const others = columns.filter((column) => column !== weight);
  const symbol = dialogue.setting('symbols') ? ofSymbols : rankForSymbols(others, weight);
  dialogue.report?.({ found: { symbols: (symbol?.index ?? -1) + 1, weights: weight.index + 1 } });
  const unused = others.filter((column) => column !== symbol);
  if (unused.length > 0 || symbol?.numeric) {
    const symbols = symbol ? `the symbols from ${nameOf(symbol)} and ` : '';
    const rest = unused.length > 0 ? `, and left out ${showSome(unused.map(nameOf))}` : '';
    dialogue.notes.push(`Took ${symbols}the weights from ${nameOf(weight)}${rest}.`);
  }
  if (!ofWeights && !dialogue.hasChosenColumn) {
    dialogue.alternatives.push(...layouts);
    for (const column of unused.filter((one) => one.numeric && !isSpare(one))) {
      if (isCounting(column.texts) || areProportional(weight, column)) continue;
      dialogue.offer('weights', column.index + 1, `the weights from ${sampleOf(column)}`);
    }
  }
  const named = Boolean(ofWeights) || weightRank(weight.heading ?? '') > 0;
  return { symbol: symbol?.index, weight: weight.index, named };
}

function describe(sample: Row[], headings: string[]): Column[] {
  const rows = prefer(sample, ({ cells }) => !cells.some((cell) => isTotalName(textOf(cell))));
  const width = Math.min(MAX_COLUMNS, Math.max(headings.length, ...rows.map(widthOf)));
  const usual = usualWidth(rows);
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map((row) => row.cells[index]);
    const alike = cells.filter((cell) => holdsNumber(cell) || /^\d/.test(textOf(cell))).length;
    const heading = headings[index];
    const belongs = index < usual || Boolean(heading);
    const numeric = belongs && cells.some(holdsNumber) && alike * 2 >= cells.length;
    const quoted = cells.every(isQuoted);
    return { index, heading, texts: cells.map(textOf), numeric, quoted };
  }).filter(
    ({ texts, quoted, heading = '' }) =>
      texts.some(quoted ? Boolean : isFilled) || weightRank(heading) > 2,
  );
}

function nameOf({ heading, index }: Column): string {
  return heading ? `the column ${show(heading)}` : `column ${index + 1}`;
}

function sampleOf(column: Column): string {
  return `${nameOf(column)} (${column.texts.slice(0, 3).map(show).join(', ')})`;
}

function chooseWeights(columns: Column[], layouts: Reading[], dialogue: Dialogue): Column {
  const best = rankForWeights(columns);
  const [first, ...others] = best as [Column, ...Column[]];
  const agree = columns.length > best.length && others.every((one) => areProportional(first, one));
  if (others.length === 0 || agree) return first;
  const question = 'The table has several columns of numbers. Which numbers are the weights?';
  return dialogue.choose(question, best.map(answerOf), layouts);
}

function answerOf(column: Column): Option<Column> {
  return { id: `column-${column.index + 1}`, label: sampleOf(column), value: column };
}

/** Counts and their rounded shares say the same thing, so there is nothing to ask. */
function areProportional(one: Column, other: Column): boolean {
  const [a, b] = [one, other].map(({ texts }) => {
    const values = texts.map(roughValue);
    const total = values.reduce((sum, value) => sum + value, 0);
    return values.map((value) => value / total);
  }) as [number[], number[]];
  const gap = a.reduce((sum, share, i) => sum + Math.abs(share - (b[i] ?? 0)), 0);
  return gap < 0.03 && other.texts.some((text) => /[.,%]/.test(text));
}
