// The sentences of the Compare tab.

import { itemAt, type PackedCode } from '../../../wasm/packed.js';
import { count, formatPercent } from '../../model/format.js';
import type { Rules } from '../../model/rules.js';
import type { PackedTable } from '../../model/table.js';
import type { Comparison } from '../../tasks/compare.js';
import { isLimited } from '../shared/summary.js';
import { amount, quoted } from './steps/script.js';

export interface Verdict {
  /** The outcome in one sentence. */
  outcome: string;
  reason: string;
  /** What each marked leaf has, if there are any. */
  markedAs?: string;
}

/** The best code of each kind when nothing is limited, as it is named inside a sentence. */
export const UNLIMITED_CODE = { prefix: 'Huffman’s code', alphabetic: 'the Hu–Tucker code' };
const SPELLED_UP_TO = 24;

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
const onlyOnes = ({ maxLength, outcomeCosts }: Rules): boolean =>
  maxLength === undefined && !outcomeCosts;

export function besideUnlimited(own: PackedCode, { marked }: Comparison, rules: Rules): Verdict {
  const name = UNLIMITED_CODE[rules.kind];
  const reason =
    rules.kind === 'alphabetic'
      ? 'The Hu–Tucker algorithm finds the best alphabetic code with no limit, as Huffman’s does for prefix codes.'
      : '';
  const forbidden = new Set(marked).size;
  if (forbidden === 0) {
    const outcome = isLimited(rules)
      ? `${capitalized(name)} is already within the limit, so the limit costs nothing.`
      : `With no limit, this code is ${name}. Set a limit on ones to see them differ.`;
    return { outcome, reason };
  }
  const price = own.excess > 0 ? `and costs ${formatPercent(own.excess)} more` : 'at no extra cost';
  return {
    outcome: `${capitalized(name)} has ${count(forbidden, 'forbidden codeword')}. This code has none, ${price}.`,
    reason,
    markedAs: onlyOnes(rules) ? 'too many ones' : 'a codeword that breaks a limit',
  };
}

export function besideShortcut(
  own: PackedCode,
  { other, loss }: Comparison,
  { symbols }: Pick<PackedTable, 'symbols'>,
  rules: Rules,
): Verdict {
  const method = `It sorts the symbols by weight, and then uses the paper’s algorithm for alphabetic codes${onlyOnes(rules) ? '' : ', here with all your limits'}.`;
  if (!loss) {
    const outcome =
      other.optimal || own.optimal
        ? 'The paper’s shortcut finds an optimal code here, but it does not always.'
        : 'Time ran out before the search could beat the paper’s shortcut or prove it optimal.';
    return { outcome, reason: `${method} That algorithm is correct, but sorting first can lose.` };
  }
  const name = (symbol: number): string => quoted({ symbol: itemAt(symbols, symbol) });
  const place = (symbol: number): string => {
    const word = itemAt(own.codewords, symbol);
    return word.length > SPELLED_UP_TO ? name(symbol) : `${name(symbol)} (${word})`;
  };
  return {
    outcome: `The paper’s shortcut is not optimal here: its total cost is higher by ${amount(loss.extra)}.`,
    reason: `${method} That algorithm is correct, but sorting forbids a heavier symbol before a lighter one. The better code puts ${place(loss.heavier)} before the lighter ${place(loss.lighter)}.`,
    markedAs: 'a longer codeword in the shortcut’s code',
  };
}
