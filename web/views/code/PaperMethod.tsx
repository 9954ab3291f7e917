import type { JSX } from 'preact';
import { formatNumber, formatPercent } from '../../model/format.js';
import { useJob } from '../../store/job.js';
import { Progress } from '../../ui/Progress.js';
import { Result } from '../shared/Result.js';
import { type Built, figureOf } from '../shared/summary.js';
import { TreeView } from '../shared/tree/TreeView.js';

function Side({ title, built }: { title: string; built: Built }): JSX.Element {
  const { averageLength, cost } = built.output;
  return (
    <div>
      <h2>{title}</h2>
      <p class="note">
        {averageLength.toFixed(3)} bits per symbol, total cost {formatNumber(cost)}
      </p>
      <TreeView label={`${title}: its tree`} figure={figureOf(built)} />
    </div>
  );
}

function verdict(exact: Built['output'], paper: Built['output']): string {
  if (paper.optimal) return 'Here the paper’s method loses nothing.';
  const loss = (paper.excess - exact.excess) / (1 + exact.excess);
  if (loss <= 0) return 'Time ran out before the two could be told apart.';
  return `Here the paper’s method loses ${exact.optimal ? '' : 'at least '}${formatPercent(loss)}.`;
}

export function PaperMethod({ built }: { built: Built }): JSX.Element {
  const { table, rules } = built.input;
  const request = { table, rules: { ...rules, kind: 'prefix' as const } };
  const paperJob = useJob('build', { ...request, method: 'paper' });
  const prefixJob = useJob('build', rules.kind === 'prefix' ? undefined : request);
  const exact = rules.kind === 'prefix' ? built : prefixJob.last.value;
  const paper = paperJob.last.value;
  const failure = paperJob.failure ?? prefixJob.failure;
  const jobs = rules.kind === 'prefix' ? [paperJob] : [paperJob, prefixJob];
  return (
    <div class="stack">
      <Progress job={paperJob} doing="Running the paper’s method" />
      <Progress job={prefixJob} doing="Building the prefix code" />
      {failure ? (
        <p role="status">{failure.message}</p>
      ) : (
        <Result jobs={jobs}>
          {exact && paper && (
            <div class="stack">
              <p role="status">
                <b>{verdict(exact.output, paper.output)}</b>
              </p>
              <div class="sides">
                <Side
                  title={exact.output.optimal ? 'Optimal prefix code' : 'Best prefix code found'}
                  built={exact}
                />
                <Side title="The paper’s method" built={paper} />
              </div>
            </div>
          )}
        </Result>
      )}
      <p class="prose">
        The paper sorts the symbols by weight and builds the best alphabetic code, so its weights
        can only rise from left to right. A node that has spent its ones cannot split, so an optimal
        tree may need a short codeword between longer ones, which that order rules out.
        {(rules.maxLength !== undefined || rules.outcomeCosts) &&
          ' The paper claims nothing for a longest length or a budget: here its method is given those limits too.'}
      </p>
    </div>
  );
}
