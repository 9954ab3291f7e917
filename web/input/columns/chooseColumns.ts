// Which column holds the symbols, and which the weights.

import { invalid, show } from '../../model/failure.js';
import type { Dialogue } from '../common/dialogue.js';
import {
  allDiffer,
  holdsNumber,
  isCounting,
  isFilled,
  prefer,
  type Row,
  textOf,
  usualWidth,
  widthOf,
} from '../common/grid.js';
import { showSome } from '../common/notes.js';
import { roughValue } from '../common/spelling.js';
import { isSpareName, isSymbolName, isTotalName, weightRank } from '../common/vocabulary.js';

export interface Roles {
  symbol: number | undefined;
  weight: number;
  /** A heading or the user says that these are weights. */
  named: boolean;
}

interface Column {
  index: number;
  heading: string | undefined;
  texts: string[];
  numeric: boolean;
  quoted: boolean;
}

const MAX_COLUMNS = 1000;

/** `sample` is the first rows that hold a number. */
export function chooseColumns(sample: Row[], header: string[], dialogue: Dialogue): Roles {
  const columns = describe(sample, header);
  if (columns.length === 0) {
    throw invalid(`Line ${sample[0]?.line}: the first ${MAX_COLUMNS} columns hold no weights.`);
  }
  const named = columns.filter(({ heading = '' }) => isSymbolName(heading));
  const chosen = (key: 'symbols' | 'weights'): Column | undefined => {
    const place = dialogue.number(key);
    const column = columns.find(({ index }) => index + 1 === place);
    if (column || place === undefined || (place === 0 && key === 'symbols')) return column;
    throw invalid(`Column ${place}, which was chosen for the ${key}, is empty.`);
  };
  const [ofSymbols, ofWeights] = [chosen('symbols'), chosen('weights')];
  const open = prefer(columns, (column) => column !== ofSymbols);
  const weight = ofWeights ?? chooseWeights(open, named, dialogue);
  const others = columns.filter((column) => column !== weight);
  const symbol = dialogue.setting('symbols')
    ? ofSymbols
    : chooseSymbols(withoutGroups(others, weight), named);
  Object.assign(dialogue.seen.found, {
    symbols: (symbol?.index ?? -1) + 1,
    weights: weight.index + 1,
  });
  const spare = others.filter((column) => column !== symbol);
  if (spare.length > 0 || symbol?.numeric) {
    const symbols = symbol ? `the symbols from ${nameOf(symbol)} and ` : '';
    const rest = spare.length > 0 ? `, and left out ${showSome(spare.map(nameOf))}` : '';
    dialogue.notes.push(`Took ${symbols}the weights from ${nameOf(weight)}${rest}.`);
  }
  for (const column of ofWeights || dialogue.reading.includes('column-') ? [] : spare) {
    const { numeric, heading, texts, index } = column;
    if (!numeric || (heading !== undefined && isSpareName(heading)) || isCounting(texts)) continue;
    if (!areProportional(weight, column)) dialogue.offer('weights', index + 1, weightsIn(column));
  }
  const isNamed = Boolean(ofWeights) || weightRank(weight.heading ?? '') > 0;
  return { symbol: symbol?.index, weight: weight.index, named: isNamed };
}

function describe(sample: Row[], header: string[]): Column[] {
  const rows = prefer(sample, ({ cells }) => !cells.some((cell) => isTotalName(textOf(cell))));
  const width = Math.min(MAX_COLUMNS, Math.max(header.length, ...rows.map(widthOf)));
  const usual = usualWidth(rows);
  return Array.from({ length: width }, (_, index) => {
    const cells = rows.map((row) => row.cells[index]);
    const numbers = cells.filter(holdsNumber).length;
    const alike = cells.filter((cell) => holdsNumber(cell) || /^\d/.test(textOf(cell))).length;
    const heading = header[index];
    return {
      index,
      heading,
      texts: cells.map(textOf),
      numeric: numbers > 0 && alike * 2 >= cells.length && (index < usual || Boolean(heading)),
      quoted: cells.every((cell) => typeof cell === 'object'),
    };
  }).filter(
    ({ texts, quoted, heading = '' }) =>
      texts.some(quoted ? Boolean : isFilled) || weightRank(heading) > 2,
  );
}

function nameOf({ heading, index }: Column): string {
  return heading ? `the column ${show(heading)}` : `column ${index + 1}`;
}

function weightsIn(column: Column): string {
  return `weights in ${nameOf(column)} (${showSome(column.texts.slice(0, 3).map(show))})`;
}

function chooseWeights(columns: Column[], named: Column[], dialogue: Dialogue): Column {
  const rank = ({ heading = '', numeric }: Column): number =>
    numeric || weightRank(heading) > 2 ? weightRank(heading) : 0;
  let left = prefer(columns, (column) => column.numeric || rank(column) > 0);
  left = prefer(left, ({ texts }) => texts.some(holdsNumber));
  left = prefer(left, (column) => !named.includes(column));
  const best = Math.max(...left.map(rank));
  // Among columns named A, B, C and so on, an F or an N hints at nothing.
  const lettered =
    left.filter((column) => column.heading?.length === 1 && !rank(column)).length > 2;
  if (best > 1 || !lettered) left = left.filter((column) => rank(column) === best);
  left = prefer(left, ({ heading }) => heading === undefined || !isSpareName(heading));
  left = prefer(left, ({ quoted }) => !quoted);
  // Symbols that are partly digits look like weights with typos, but less so than the weights do.
  if (columns.every(({ numeric }) => numeric)) {
    left = prefer(left, ({ texts }) => texts.every(holdsNumber));
  }
  left = prefer(left, (column) => !(column === columns[0] && isCounting(column.texts)));
  if (columns.length === 2 && left.length === 2) {
    // Symbols do not repeat, and are seldom fractions.
    left = prefer(left, ({ texts }) => !allDiffer(texts));
    left = prefer(left, ({ texts }) => texts.some((text) => /[.,/%]/.test(text)));
  }
  const [first] = left as [Column];
  if (left.every((column) => column === first || areProportional(first, column))) {
    if (left.length === 1 || columns.length > left.length) return first;
  }
  return dialogue.choose(
    'More than one column could hold the weights. Which does?',
    left.map((column) => ({
      id: `column-${column.index + 1}`,
      label: weightsIn(column),
      value: column,
    })),
  );
}

/** Groups repeat beside a column that does not. A stray repeat may be a mistake in the symbols. */
function withoutGroups(columns: Column[], weight: Column): Column[] {
  const repeats = ({ texts }: Column): number => texts.length - new Set(texts.filter(Boolean)).size;
  const mayName = ({ numeric, heading = '' }: Column): boolean =>
    !numeric || isSymbolName(heading) || /^(?:id|code)$/i.test(heading);
  const distinct = columns.find((column) => mayName(column) && repeats(column) === 0);
  if (!distinct) return columns;
  return columns.filter((column) => {
    const { heading = '', texts, index } = column;
    const times = repeats(column);
    const named = isSymbolName(heading) && !/^categor/i.test(heading);
    const leads = !named && index < distinct.index && distinct.index < weight.index;
    return times < (leads ? 1 : Math.max(2, texts.length / 4));
  });
}

function chooseSymbols(columns: Column[], named: Column[]): Column | undefined {
  let left = prefer(columns, (column) => named.includes(column));
  left = prefer(left, ({ texts }) => texts.filter((text) => text !== '').length * 2 > texts.length);
  left = prefer(left, ({ heading }) => heading === undefined || !isSpareName(heading));
  left = prefer(left, ({ texts }) => !texts.every(holdsNumber));
  // Shares beside counts name nothing.
  return left.find(({ heading = '', numeric }) => !numeric || weightRank(heading) < 2);
}

/** Counts and their rounded shares say the same. */
function areProportional(one: Column, other: Column): boolean {
  const [a, b] = [one, other].map(({ texts }) => {
    const values = texts.map(roughValue);
    const total = values.reduce((sum, value) => sum + value, 0);
    return values.map((value) => value / total);
  }) as [number[], number[]];
  const gap = a.reduce((sum, share, i) => sum + Math.abs(share - (b[i] ?? 0)), 0);
  return gap < 0.03 && other.texts.some((text) => /[.,%]/.test(text));
}
