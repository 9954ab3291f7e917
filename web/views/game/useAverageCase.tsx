import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { CodeTree } from '../../drawing/codeTree.js';
import { questionAt } from '../../drawing/describe.js';
import { countOnes } from '../../model/figure.js';
import { count } from '../../model/format.js';
import { gameOf } from '../../state/request.js';
import type { Built } from '../../store/results.js';
import { strategyOf } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Headline } from '../../ui/Headline.js';
import { Progress } from '../../ui/Progress.js';
import { OnesInput } from '../shared/OnesInput.js';
import { Result } from '../shared/Result.js';
import { SymbolsInput } from '../shared/SymbolsInput.js';
import { useShell } from '../shared/shell.js';
import { caveatsOf, factsOf, proofOf } from '../shared/summary.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { Offered, type Parts } from '../shared/Workbench.js';
import { Play } from './Play.js';
import { NO_LIMIT_LABEL, promptAt, withAtMost } from './wording.js';

function Verdict({ built }: { built: Built }): JSX.Element {
  const {
    table,
    rules: { maxOnes, kind },
  } = built.input;
  const { show } = useShell();
  return (
    <Headline
      value={built.output.averageLength.toFixed(3)}
      unit="questions on average"
      badge={proofOf(built.output)}
      // A single symbol needs no question, so it has no code to prove.
      onBadge={table.weights.length > 1 ? () => show('Proof') : undefined}
      facts={factsOf(built.output, 'Without limit', '“No”s')}
    >
      Find one of {count(table.weights.length, 'symbol')}
      {withAtMost(maxOnes)}. A heavier symbol is more likely. Each “No” is a 1.
      {kind === 'alphabetic' && ' A symbol later in the list counts as greater.'}
      {caveatsOf(built.output)}
    </Headline>
  );
}

function Stage({ built }: { built: Built }): JSX.Element {
  const typed = useStore().state.value.answers;
  const tree = useMemo(() => new CodeTree(strategyOf(built)), [built]);
  const { maxOnes = Infinity } = built.input.rules;
  const asked: string[] = [];
  let node = tree.root;
  // A lone symbol has a codeword of one bit, but takes no question.
  const isOver = (): boolean => node.to - node.from === 1;
  for (const answer of typed) {
    const next = !isOver() && tree.children(node).find(({ path }) => path.endsWith(answer));
    if (!next) break;
    asked.push(questionAt(tree, node));
    node = next;
  }
  if (tree.root.to === 1) return <p class="empty">With one symbol there is nothing to ask.</p>;
  return (
    <Play
      invitation="Think of one of the symbols."
      prompt={promptAt(tree, node)}
      over={isOver()}
      asked={asked}
      answers={node.path}
      nosLeft={maxOnes - countOnes(node.path)}
    >
      <TreeView label="The strategy" figure={tree.figure} trail={node.path} />
    </Play>
  );
}

export function useAverageCase(): Parts {
  const { state, read, strategy: job } = useStore();
  const { mistakes } = gameOf(state.value);
  const last = job.last.value;
  return {
    controls: (
      <Offered control="input" faulty={read.failure}>
        <SymbolsInput />
      </Offered>
    ),
    ones: (
      <OnesInput
        label={NO_LIMIT_LABEL}
        stops={Math.log2(read.last.value?.output.weights.length ?? 1) + 2}
        mistake={mistakes.ones ?? job.failure?.message}
      />
    ),
    headline: (
      <Result jobs={[read, job]} quiet>
        {last && <Verdict built={last} />}
      </Result>
    ),
    progress: (
      <>
        <Progress job={read} doing="Reading" />
        <Progress job={job} doing="Finding the strategy" />
      </>
    ),
    stage: (
      <Result jobs={[read, job]} sought="strategy">
        {last && <Stage built={last} />}
      </Result>
    ),
  };
}
