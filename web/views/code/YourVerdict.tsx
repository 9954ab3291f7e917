import type { JSX } from 'preact';
import { itemAt, type Packed } from '../../../wasm/packed.js';
import { show } from '../../model/failure.js';
import { formatPercent } from '../../model/format.js';
import { visibleName } from '../../model/visibleName.js';
import type { Done } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import type { OwnCode, OwnFault } from '../../tasks/ownCode.js';

const MOST_LISTED = 20;

export function describeFault({ rule, symbol, other, words }: OwnFault, symbols: Packed): string {
  const [own, second] = [symbol, other].map(
    (at, i) => `${words[i]?.slice(0, 60)} for ${show(visibleName(itemAt(symbols, at)).text)}`,
  );
  return {
    clash: `Not a prefix code: ${own} is the ${words[0] === words[1] ? 'same as' : 'start of'} ${second}.`,
    disorder: `Out of order: ${own} sorts after ${second}.`,
    ones: `${own} has too many ones.`,
    length: `${own} is too long.`,
    budget: `${own} is over the budget.`,
  }[rule];
}

function standing(
  { excess, words }: NonNullable<OwnCode['review']>,
  best: Built['output'],
): string {
  if (excess > 0) {
    return `That is ${formatPercent(excess)} above the ${best.optimal ? 'optimum' : 'best found'}, ${best.averageLength.toFixed(3)}.`;
  }
  const verdict = best.optimal ? 'That is optimal.' : 'No better code was found.';
  const same = words.text === best.codewords.text;
  return same ? verdict : `${verdict} Your tree differs from the solver’s, and is just as right.`;
}

interface Props {
  own: Done<'review'> | undefined;
  built: Built;
}

export function YourVerdict({ own, built }: Props): JSX.Element {
  const { faults = [], unfinished, review } = own?.output ?? {};
  const listed = faults
    .slice(0, MOST_LISTED)
    .map((fault) => describeFault(fault, (own ?? built).input.table.symbols));
  return (
    // It scrolls, so it takes the focus once it holds something.
    <ul class="checks" aria-label="Verdict" aria-live="polite" tabIndex={own && 0}>
      {listed.map((sentence) => (
        <li key={sentence} class="fails">
          {sentence}
        </li>
      ))}
      {faults.length > MOST_LISTED && <li>And more.</li>}
      {unfinished && <li class="muted">{unfinished}</li>}
      {review && faults.length === 0 && (
        <li class={review.excess > 0 ? '' : 'passes'}>
          <b>Yours takes {review.averageLength.toFixed(3)} bits per symbol.</b>{' '}
          {standing(review, built.output)}
        </li>
      )}
    </ul>
  );
}
