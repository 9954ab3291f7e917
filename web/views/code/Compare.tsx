import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { PackedCode } from '../../../wasm/packed.js';
import { formatNumber } from '../../model/format.js';
import { type Done, useJob } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { AboutLink } from '../shared/AboutLink.js';
import { Result } from '../shared/Result.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { besideShortcut, besideUnlimited, capitalized, UNLIMITED_CODE } from './comparisons.js';

interface Props {
  own: PackedCode;
  compared: Done<'compare'>;
}

/** Our code beside the other one, under a verdict. */
function Pair({ own, compared: { input, output } }: Props): JSX.Element {
  const { table, rules, method } = input;
  const { symbols, weights } = table;
  const { other, marked } = output;
  const withPaper = method === 'paper';
  const { outcome, reason, markedAs } = withPaper
    ? besideShortcut(own, output, table, rules)
    : besideUnlimited(own, output, rules);
  const best = own.optimal ? 'Optimal prefix code' : 'Best prefix code found';
  const sides = withPaper
    ? [
        { title: best, code: own, marked },
        { title: 'The paper’s shortcut', code: other, marked },
      ]
    : [
        { title: 'This code', code: own, marked: undefined },
        { title: `${capitalized(UNLIMITED_CODE[rules.kind])}, with no limit`, code: other, marked },
      ];
  return (
    <div class="scene">
      <p class="verdict" role="status">
        <b>{outcome}</b> {reason}{' '}
        {markedAs && (
          <>
            <mark>Each marked leaf</mark> has {markedAs}.
          </>
        )}
      </p>
      <div class="sides fill">
        {sides.map(({ title, code, marked }) => (
          <div key={title} class="scene">
            <h3>
              {title} <span class="note">total cost {formatNumber(code.cost)}</span>
            </h3>
            <TreeView
              label={`${title}: its tree`}
              figure={{ symbols, weights, words: code.codewords, marked, markedAs }}
            />
          </div>
        ))}
      </div>
    </div>
  );
}

export function Compare({ built }: { built: Built }): JSX.Element {
  const { state, edit } = useStore();
  const withPaper = state.value.tab === 'paper';
  const { table } = built.input;
  const { kind } = built.input.rules;
  // The paper's shortcut makes prefix codes, so it is always set beside the best prefix code.
  const rules = withPaper ? { ...built.input.rules, kind: 'prefix' as const } : built.input.rules;
  const asBuilt = rules.kind === kind;
  const prefixJob = useJob('build', asBuilt ? undefined : { table, rules });
  const own = (asBuilt ? built : prefixJob.current)?.output;
  const method = withPaper ? 'paper' : 'exact';
  const job = useJob('compare', own && { table, rules, method, words: own.codewords });

  // Until the other code is ready, the last pair stays, since its two halves belong together.
  const pair = useRef<Props | undefined>(undefined);
  const compared = job.last.value;
  if (own && compared?.input.words === own.codewords) pair.current = { own, compared };
  const failure = job.failure ?? prefixJob.failure;
  return (
    <div class="scene compare">
      <p class="note">
        {withPaper && (
          <>
            <AboutLink>The paper</AboutLink> proposes this shortcut in its Theorem 2.{' '}
          </>
        )}{' '}
        <button
          type="button"
          class="link"
          onClick={() => edit({ tab: withPaper ? 'huffman' : 'paper' })}
        >
          Compare with {withPaper ? UNLIMITED_CODE[kind] : 'the paper’s shortcut'}
        </button>
      </p>
      <Progress job={prefixJob} doing="Building the prefix code" />
      <Progress
        job={job}
        doing={withPaper ? 'Running the paper’s shortcut' : 'Building with no limit'}
      />
      {failure ? (
        <p class="empty" role="status">
          {failure.message}
        </p>
      ) : (
        <Result jobs={own ? [job] : [prefixJob]}>
          {pair.current && <Pair {...pair.current} />}
        </Result>
      )}
    </div>
  );
}
