// All the rules by which columns are ranked for the weights and for the symbols.

import { bestOf } from '../reading/ranking.js';
import { holdsNumber } from '../table/cell.js';
import { allDiffer, isCounting } from '../table/column.js';
import { isSpareName, isSymbolName, weightRank } from '../tokens/vocabulary.js';

export interface Column {
  index: number;
  /** The heading is undefined if the table has no header, and '' if the header leaves it blank. */
  heading: string | undefined;
  texts: string[];
  /** Most of the cells are numbers. */
  numeric: boolean;
  quoted: boolean;
}

const namesSymbols = ({ heading = '' }: Column): boolean => isSymbolName(heading);
const allNumbers = ({ texts }: Column): boolean => texts.every(holdsNumber);
const repeats = ({ texts }: Column): number => texts.length - new Set(texts.filter(Boolean)).size;
/** The heading is blank, or a word such as “rank” or “code”. */
export const isSpare = ({ heading }: Column): boolean =>
  heading !== undefined && isSpareName(heading);
/** Only a heading that clearly names counts can make up for a lack of numbers. */
const strength = ({ heading = '', numeric }: Column): number =>
  numeric || weightRank(heading) > 2 ? weightRank(heading) : 0;

/** The likeliest columns of weights. If there are several, the user is asked. */
export function rankForWeights(columns: Column[]): Column[] {
  return bestOf(columns, {
    'holds numbers, or its heading promises them': (one) => one.numeric || strength(one) > 0,
    'holds at least one number': ({ texts }) => texts.some(holdsNumber),
    'is not headed as the symbols': (one) => !namesSymbols(one),
    'has the heading that names weights most clearly': hasStrongestHeading,
    'has no spare heading': (one) => !isSpare(one),
    'comes last, headed 0 by pandas': (one) => one === columns.at(-1) && one.heading === '0',
    'is not in quotes': ({ quoted }) => !quoted,
    'has no typos, where the symbols are digits too': (one) =>
      !columns.every(({ numeric }) => numeric) || allNumbers(one),
    'does not number the rows': (one) => !(one === columns[0] && isCounting(one.texts)),
    'of two columns, repeats a value': ({ texts }) => columns.length === 2 && !allDiffer(texts),
    'of two columns, has fractions': ({ texts }) =>
      columns.length === 2 && texts.some((text) => /[.,/%]/.test(text)),
  });
}

/** Among columns named A, B, C and so on, an F or an N is no hint at frequencies. */
function hasStrongestHeading(column: Column, rivals: Column[]): boolean {
  const best = Math.max(...rivals.map(strength));
  const lettered = rivals.filter((one) => one.heading?.length === 1 && !strength(one)).length > 2;
  return strength(column) === best || (best <= 1 && lettered);
}

/** The likeliest column of symbols beside these weights, if there is one. */
export function rankForSymbols(columns: Column[], weight: Column): Column | undefined {
  const isIndex = ({ heading = '' }: Column): boolean => /^(?:|index|unnamed.*)$/i.test(heading);
  return bestOf(columns, {
    'does not name groups of rows': (one) => !namesGroups(one, columns, weight),
    'is headed as the symbols': namesSymbols,
    'is mostly filled': ({ texts }) => texts.filter(Boolean).length * 2 > texts.length,
    'is not spare numbers, such as ranks': (one) => !(one.numeric && isSpare(one) && !isIndex(one)),
    'is not more numbers after the weights': (one) => !(one.numeric && one.index > weight.index),
    // pandas and R leave the heading above their index blank, and the index may be the symbols.
    'has no spare heading': (one) => !isSpare(one) || (isIndex(one) && !one.numeric),
    'is not all numbers': (one) => !allNumbers(one),
  }).find(({ heading = '', numeric }) => !numeric || weightRank(heading) < 2);
}

/** Groups repeat beside a column that does not. A stray repeat may be a mistake in the symbols. */
function namesGroups(column: Column, columns: Column[], weight: Column): boolean {
  const mayName = ({ numeric, heading = '' }: Column): boolean =>
    !numeric || isSymbolName(heading) || /^(?:id|code)$/i.test(heading);
  const distinct = columns.find((one) => mayName(one) && repeats(one) === 0);
  if (!distinct) return false;
  const named = namesSymbols(column) && !/^categor/i.test(column.heading ?? '');
  const leads = !named && column.index < distinct.index && distinct.index < weight.index;
  return repeats(column) >= (leads ? 1 : Math.max(2, column.texts.length / 4));
}
