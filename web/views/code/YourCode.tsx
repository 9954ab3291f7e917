import type { JSX } from 'preact';
import { useContext, useEffect, useMemo } from 'preact/hooks';
import { unpack } from '../../../wasm/packed.js';
import { count } from '../../model/format.js';
import { type Done, useJob } from '../../store/job.js';
import { type Built, figureOf } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { BUILT_BY_HAND_UP_TO } from '../../tasks/ownCode.js';
import { splitList } from '../../tasks/typedLists.js';
import { Mistake } from '../../ui/Mistake.js';
import { TreeBuilder } from '../shared/builder/TreeBuilder.js';
import { wordsByTree } from '../shared/builder/value.js';
import { TextField } from '../shared/TextField.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { Revealed } from './revealed.js';
import { describeFault } from './verdicts.js';
import { YourVerdict } from './YourVerdict.js';

/** For each symbol, all that is wrong with its codeword. */
function faultsBySymbol({ input, output }: Done<'review'>): (string | undefined)[] {
  const sentences: string[] = [];
  for (const fault of output.faults) {
    for (const symbol of new Set([fault.symbol, fault.other])) {
      sentences[symbol] = `${sentences[symbol] ?? ''}${describeFault(fault, input.table.symbols)} `;
    }
  }
  return sentences;
}

/** The tree of a long list of codewords, once they make one. */
function TypedTree({ own: { input, output } }: { own: Done<'review'> }): JSX.Element | null {
  const { faults, review } = output;
  const marked = useMemo(() => faults.flatMap(({ symbol, other }) => [symbol, other]), [faults]);
  if (!review || faults[0]?.rule === 'clash') return null;
  return <TreeView label="Your tree" figure={{ ...input.table, words: review.words, marked }} />;
}

export function YourCode({ built }: { built: Built }): JSX.Element {
  const { state, edit } = useStore();
  const { code } = state.value;
  const { table, rules } = built.input;
  const n = table.weights.length;
  const byHand = n <= BUILT_BY_HAND_UP_TO;
  const trees = useMemo(
    () => (byHand ? wordsByTree(code, n).map(String) : [code.trim()].filter(Boolean)),
    [code, n],
  );
  const job = useJob('review', trees.length > 0 ? { ...built.input, trees } : undefined);
  const own = trees.length > 0 ? job.last.value : undefined;
  const spare = byHand ? splitList(code).slice(n).filter(Boolean).length : 0;
  const shown = useContext(Revealed);
  const revealed = shown.value;
  const setRevealed = (value: boolean): void => {
    shown.value = value;
  };
  useEffect(() => () => setRevealed(false), [shown]);

  const verdict = (
    <>
      {spare > 0 && (
        <p class="note">
          Your list has {count(spare, 'more codeword')} than there are symbols. The rest is ignored.
        </p>
      )}
      <Mistake message={job.failure?.message} />
      <div class="row verdict">
        <YourVerdict
          own={own}
          built={built}
          revealed={revealed}
          onTry={job.current && ((codewords) => edit({ code: codewords.join() }))}
        />
        <button type="button" onClick={() => setRevealed(!revealed)}>
          {revealed ? 'Hide' : 'Show'} the best tree
        </button>
      </div>
    </>
  );
  const best = revealed && <TreeView label="The best tree" figure={figureOf(built)} />;
  if (byHand) {
    return (
      <div class="scene">
        <TreeBuilder
          symbols={unpack(table.symbols)}
          weights={table.weights}
          alphabetic={rules.kind === 'alphabetic'}
          faults={own && faultsBySymbol(own)}
          value={code}
          onChange={(next) => edit({ code: next })}
          instead={best}
        >
          {verdict}
        </TreeBuilder>
      </div>
    );
  }

  return (
    <div class="scene">
      <TextField name="code" label="Your codewords, in the order of the table" rows={3} />
      {verdict}
      {best || (own && <TypedTree own={own} />)}
    </div>
  );
}
