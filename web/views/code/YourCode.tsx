import type { JSX } from 'preact';
import { itemAt, unpack } from '../../../wasm/packed.js';
import { show } from '../../model/failure.js';
import { count, formatPercent } from '../../model/format.js';
import { visibleName } from '../../model/visibleName.js';
import { type Done, useJob } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { splitList } from '../../tasks/typedLists.js';
import { Mistake } from '../../ui/Mistake.js';
import { Result } from '../shared/Result.js';
import { SymbolName } from '../shared/SymbolName.js';
import { type Built, figureOf } from '../shared/summary.js';
import { TextField } from '../shared/TextField.js';
import { TreeView } from '../shared/tree/TreeView.js';

const BOXES_UP_TO = 64;

function Boxes({ symbols }: { symbols: string[] }): JSX.Element {
  const { state, edit } = useStore();
  const typed = splitList(state.value.code);
  // A pasted list spreads over the boxes that follow. A typed comma or space must not.
  const change = (at: number, text: string, pasted: boolean): void => {
    const words = symbols.map((_, i) => typed[i] ?? '');
    const items = splitList(text).filter(Boolean);
    const entered = pasted && items.length > 0 ? items : [items.join('')];
    words.splice(at, entered.length, ...entered);
    edit({ code: words.join().replace(/,+$/, '') });
  };
  return (
    <div class="boxes">
      {symbols.map((symbol, i) => (
        <label key={symbol} title={symbol}>
          <SymbolName symbol={symbol} />
          <input
            type="text"
            class="mono"
            inputMode="numeric"
            autocomplete="off"
            value={typed[i] ?? ''}
            onInput={(event) =>
              change(i, event.currentTarget.value, event.inputType === 'insertFromPaste')
            }
          />
        </label>
      ))}
    </div>
  );
}

function Verdict({
  review: { input, output },
  built,
}: {
  review: Done<'review'>;
  built: Built;
}): JSX.Element {
  const { words, clash, disorder, tooManyOnes, tooLong, overBudget, averageLength, excess } =
    output;
  const named = (i: number): string =>
    `${itemAt(words, i).slice(0, 60)} for ${show(visibleName(itemAt(input.table.symbols, i)).text)}`;
  const breaches = [
    tooManyOnes !== null && `${named(tooManyOnes)} has too many ones.`,
    tooLong !== null && `${named(tooLong)} is too long.`,
    overBudget !== null && `${named(overBudget)} is over the budget.`,
  ].filter(Boolean);
  const checks = [
    [
      'No codeword starts another.',
      clash &&
        `Not a prefix code: ${named(clash[0])} is the ${itemAt(words, clash[0]) === itemAt(words, clash[1]) ? 'same as' : 'start of'} ${named(clash[1])}.`,
    ],
    ...(input.rules.kind === 'alphabetic'
      ? [
          [
            'The codewords keep the order.',
            disorder !== null &&
              `Out of order: ${named(disorder)} sorts after ${named(disorder + 1)}.`,
          ],
        ]
      : []),
    ['Every codeword keeps the limits.', breaches.join(' ')],
  ];
  const best = `the ${built.output.optimal ? 'optimum' : 'best found'}, ${built.output.averageLength.toFixed(3)}`;
  let standing = `${formatPercent(excess)} above ${best}.`;
  if (excess <= 0) {
    standing = built.output.optimal ? 'That is optimal.' : 'No better code was found.';
    if (words.text !== built.output.codewords.text)
      standing += ' Your tree differs from the one above, and is just as right.';
  }
  return (
    <>
      <ul class="checks" aria-live="polite">
        {checks.map(([pass, fault]) => (
          <li key={pass} class={fault ? 'fails' : 'passes'}>
            {fault || pass}
          </li>
        ))}
        {checks.every(([, fault]) => !fault) && (
          <li class={excess <= 0 ? 'passes' : ''}>
            <b>
              {averageLength.toFixed(3)} bits per symbol{excess > 0 ? ',' : '.'} {standing}
            </b>
          </li>
        )}
      </ul>
      {!clash && (
        <TreeView
          label="Your tree"
          figure={{ ...figureOf({ input, output: built.output }), words }}
        />
      )}
    </>
  );
}

export function YourCode({ built }: { built: Built }): JSX.Element {
  const { code } = useStore().state.value;
  const { symbols, weights } = built.input.table;
  const boxed = weights.length <= BOXES_UP_TO;
  const typed = splitList(code);
  const spare = boxed ? typed.splice(weights.length).length : 0;
  const job = useJob('review', code.trim() ? { ...built.input, code: typed.join() } : undefined);
  const review = job.last.value;
  return (
    <div class="stack">
      <p>Give each symbol a codeword of your own, in 0s and 1s.</p>
      {boxed ? (
        <Boxes symbols={unpack(symbols)} />
      ) : (
        <TextField name="code" label="Your codewords, in the order of the table" rows={5} />
      )}
      {spare > 0 && (
        <p class="note">Left out, for want of symbols: {count(spare, 'more codeword')}.</p>
      )}
      <Mistake message={job.failure?.message} />
      {review && code.trim() && (
        <Result jobs={[job]}>
          <Verdict review={review} built={built} />
        </Result>
      )}
    </div>
  );
}
