import type { ComponentChildren, JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { PackedCode } from '../../../wasm/packed.js';
import { count, decimalsFor, formatNumber, formatPercent } from '../../model/format.js';
import type { PackedTable } from '../../model/table.js';
import { type Done, useJob } from '../../store/job.js';
import type { Built } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { Segmented } from '../../ui/Segmented.js';
import { AboutLink } from '../shared/AboutLink.js';
import { Result } from '../shared/Result.js';
import { isLimited, UNLIMITED } from '../shared/summary.js';
import { TreeView } from '../shared/tree/TreeView.js';

interface Side {
  title: string;
  code: PackedCode;
  marked?: Int32Array | undefined;
  markedAs?: string;
}

function Sides({
  table: { symbols, weights },
  sides,
  children,
}: {
  table: PackedTable;
  sides: Side[];
  children: ComponentChildren;
}): JSX.Element {
  const decimals = decimalsFor(sides.map(({ code }) => code.averageLength));
  return (
    <div class="scene">
      <p class="verdict" role="status">
        {children}
      </p>
      <div class="sides fill">
        {sides.map(({ title, code, ...marks }) => (
          <div key={title} class="scene">
            <h3>
              {title}{' '}
              <span class="note">
                {code.averageLength.toFixed(decimals)} bits, total cost {formatNumber(code.cost)}
              </span>
            </h3>
            <TreeView
              label={`${title}: its tree`}
              figure={{ symbols, weights, words: code.codewords, ...marks }}
            />
          </div>
        ))}
      </div>
    </div>
  );
}

interface Props {
  own: PackedCode;
  compared: Done<'compare'>;
}

function BesideUnlimited({ own, compared: { input, output } }: Props): JSX.Element {
  const { rules, table } = input;
  const name = UNLIMITED[rules.kind];
  const over = new Set(output.marked).size;
  const onlyOnes = rules.maxLength === undefined && !rules.outcomeCosts;
  const fault = onlyOnes ? 'too many ones' : 'more than the limits allow';
  const price = `${own.optimal ? '' : 'at most '}${formatPercent(own.excess)} more bits`;
  const sides = [
    { title: 'This code', code: own },
    { title: `${name}, with no limit`, code: output.other, marked: output.marked, markedAs: fault },
  ];
  return (
    <Sides table={table} sides={sides}>
      {over > 0 ? (
        <>
          <b>
            {name}’s code has <mark>{count(over, 'codeword')}</mark> with {fault}.
          </b>{' '}
          {own.excess > 0 ? `Doing without takes ${price}.` : 'This code avoids that at no cost.'}
        </>
      ) : isLimited(rules) ? (
        <b>{name}’s code keeps the limit already, so the limit costs nothing.</b>
      ) : (
        <b>With no limit the two are the same. Lower D to see them part.</b>
      )}
    </Sides>
  );
}

function BesidePaper({ own, compared: { input, output } }: Props): JSX.Element {
  const { rules, table } = input;
  const paper = output.other;
  const loss = paper.optimal ? 0 : (paper.excess - own.excess) / (1 + own.excess);
  const sides = [
    {
      title: own.optimal ? 'Optimal prefix code' : 'Best prefix code found',
      code: own,
      marked: loss > 0 ? output.marked : undefined,
      markedAs: 'a short codeword before longer ones',
    },
    { title: 'The paper’s method', code: paper },
  ];
  let verdict = `Here the paper’s method loses ${own.optimal ? '' : 'at least '}${formatPercent(loss)}.`;
  if (paper.optimal) verdict = 'Here the paper’s method loses nothing.';
  else if (loss <= 0) verdict = 'Time ran out before the two could be told apart.';
  return (
    <Sides table={table} sides={sides}>
      <b>{verdict}</b> <AboutLink>The paper</AboutLink> keeps the leaves in order of weight
      {loss > 0 && (
        <>
          , which forbids <mark>a short codeword before longer ones</mark>
        </>
      )}
      .
      {(rules.maxLength !== undefined || rules.outcomeCosts) &&
        ' It claims nothing for a longest length or a budget: here its method is given those too.'}
    </Sides>
  );
}

export function Compare({ built }: { built: Built }): JSX.Element {
  const { state, edit } = useStore();
  const withPaper = state.value.tab === 'paper';
  const { table } = built.input;
  // The paper's method makes prefix codes, so that is what it is set beside.
  const rules = withPaper ? { ...built.input.rules, kind: 'prefix' as const } : built.input.rules;
  const asBuilt = rules.kind === built.input.rules.kind;
  const prefixJob = useJob('build', asBuilt ? undefined : { table, rules });
  const own = (asBuilt ? built : prefixJob.current)?.output;
  const method = withPaper ? 'paper' : 'exact';
  const job = useJob('compare', own && { table, rules, method, words: own.codewords });

  // Until the other code is ready, the last pair stays, since its two halves belong together.
  const pair = useRef<Props | undefined>(undefined);
  const compared = job.last.value;
  if (own && compared?.input.words === own.codewords) pair.current = { own, compared };
  const Pair = pair.current?.compared.input.method === 'paper' ? BesidePaper : BesideUnlimited;
  const failure = job.failure ?? prefixJob.failure;
  return (
    <div class="scene compare">
      <Segmented
        label="Compare with"
        options={{ huffman: UNLIMITED[built.input.rules.kind], paper: 'Paper’s method' }}
        value={withPaper ? 'paper' : 'huffman'}
        onChange={(tab) => edit({ tab })}
      />
      <Progress job={prefixJob} doing="Building the prefix code" />
      <Progress
        job={job}
        doing={withPaper ? 'Running the paper’s method' : 'Building with no limit'}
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
