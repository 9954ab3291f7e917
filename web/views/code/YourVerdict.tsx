import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Done } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { describeFault, describeStanding } from './verdicts.js';

const MOST_LISTED = 20;

interface Props {
  own: Done<'review'> | undefined;
  built: Built;
  /** Whether the best tree is shown. */
  revealed: boolean;
  /** Makes the suggested move. It is missing while the verdict is about an earlier code. */
  onTry: ((codewords: string[]) => void) | undefined;
}

export function YourVerdict({ own, built, revealed, onTry }: Props): JSX.Element {
  const { faults = [], unfinished, review, suggestion } = own?.output ?? {};
  const listed = faults
    .slice(0, MOST_LISTED)
    .map((fault) => describeFault(fault, (own ?? built).input.table.symbols));
  // After the last useful move, the button stays for as long as it has the keyboard's focus.
  const [focused, setFocused] = useState(false);
  return (
    <>
      {/* The list scrolls, so it takes the focus once it holds something. */}
      <ul class="checks" aria-label="Verdict" aria-live="polite" tabIndex={own && 0}>
        {listed.map((sentence, at) => (
          <li key={sentence} class="fails">
            {sentence} {at === 0 && suggestion?.sentence}
          </li>
        ))}
        {faults.length > MOST_LISTED && <li>There are more faults than these.</li>}
        {unfinished && <li class="muted">{unfinished}</li>}
        {review && faults.length === 0 && (
          <li class={review.gap.extra > 0 ? '' : 'passes'}>
            <b>Your code takes {review.averageLength.toFixed(3)} bits per symbol.</b>{' '}
            {describeStanding(review, built.output.codewords, revealed)} {suggestion?.sentence}
          </li>
        )}
      </ul>
      {(suggestion || focused) && !revealed && (
        <span onFocusIn={() => setFocused(true)} onFocusOut={() => setFocused(false)}>
          <ActionButton action={suggestion && onTry && (() => onTry(suggestion.codewords))}>
            Try it
          </ActionButton>
        </span>
      )}
    </>
  );
}
