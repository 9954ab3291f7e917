// The sentences of Your code's verdict.

import type { Review } from '../../../wasm/byHand.js';
import { itemAt, type Packed } from '../../../wasm/packed.js';
import { show } from '../../model/failure.js';
import { formatNumber, formatPercent } from '../../model/format.js';
import { visibleName } from '../../model/visibleName.js';
import type { OwnFault } from '../../tasks/ownCode.js';

const MOST_BITS_SHOWN = 60;

export function describeFault({ rule, symbol, other, words }: OwnFault, symbols: Packed): string {
  const [own, second] = [symbol, other].map((at, i) => {
    const word = words[i] ?? '';
    const shown = word.length > MOST_BITS_SHOWN ? `${word.slice(0, MOST_BITS_SHOWN)}…` : word;
    return `${shown} for ${show(visibleName(itemAt(symbols, at)).text)}`;
  });
  switch (rule) {
    case 'clash':
      return `This is not a prefix code: ${own} is the ${words[0] === words[1] ? 'same as' : 'start of'} ${second}.`;
    case 'disorder':
      return `The symbols are out of order: ${own} comes after ${second}.`;
    case 'ones':
      return `${own} has too many ones.`;
    case 'length':
      return `${own} is longer than the maximum length.`;
    case 'budget':
      return `${own} costs more than the budget.`;
  }
}

const MEASURES = {
  cost: 'total cost',
  ones: 'total of weight × ones',
  'outcome-cost': 'total sending cost',
};

const areSame = (one: Packed, other: Packed): boolean =>
  one.text === other.text && one.starts.every((start, i) => start === other.starts[i]);

/**
 * How a code that breaks no rule stands against the solver's. `shown` is the solver's code as the
 * page shows it. The best figure is named only once the best tree has been `revealed`.
 */
export function describeStanding(
  { words, gap, optimal, rounded }: Review,
  shown: Packed,
  revealed: boolean,
): string {
  const { measure, own, best, extra } = gap;
  const rival = optimal ? 'the optimum' : 'the best code that the solver found';
  if (extra < 0) return 'That is better than the best code that the solver found.';
  if (extra > 0) {
    const start =
      measure === 'ones' ? `It is as short as ${optimal ? 'possible' : rival}, but its` : 'Its';
    const much = best > 0 ? formatPercent(extra / best) : formatNumber(extra);
    const figure = revealed ? ` (${formatNumber(best)})` : '';
    return `${start} ${MEASURES[measure]} is ${formatNumber(own)}, which is ${much} above ${rival}${figure}.`;
  }
  const verdict = optimal
    ? `That is optimal${rounded ? ' for the rounded weights' : ''}.`
    : `That ties with ${rival}.`;
  return areSame(words, shown)
    ? verdict
    : `${verdict} Your tree differs from the solver’s, and is just as right.`;
}
