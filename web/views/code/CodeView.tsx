import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { offers } from '../../state/state.js';
import { type Built, figureOf } from '../../store/results.js';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { Tabs } from '../../ui/Tabs.js';
import { Result } from '../shared/Result.js';
import { SymbolsInput } from '../shared/SymbolsInput.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { Offered, Workbench } from '../shared/Workbench.js';
import { AboutLength } from './AboutLength.js';
import { CodeHeadline } from './CodeHeadline.js';
import { Codewords } from './Codewords.js';
import { Compare } from './Compare.js';
import { Encode } from './Encode.js';
import { KindInput, MoreLimits, OnesLimit } from './LimitsInput.js';
import { Revealed } from './revealed.js';
import { Steps } from './steps/Steps.js';
import { TradeOff } from './TradeOff.js';
import { YourCode } from './YourCode.js';

const TAB_NAMES = {
  codewords: 'Code',
  steps: 'Steps',
  compare: 'Compare',
  tradeoff: 'Trade-off',
  yours: 'Your code',
  encode: 'Encode',
};

function Tree({ built }: { built: Built }): JSX.Element {
  const { pointed } = useStore();
  // The same element spares the tree a render for each keystroke and each change of status.
  return useMemo(
    () => <TreeView label="The code’s tree" figure={figureOf(built)} pointed={pointed} />,
    [built, pointed],
  );
}

function Code({ built }: { built: Built }): JSX.Element {
  return (
    <div class="scene beside">
      <Tree built={built} />
      <Codewords built={built} />
    </div>
  );
}

const StepsForLength: typeof Code = ({ built }) => <AboutLength built={built} Scene={Steps} />;
const CompareLengths: typeof Code = ({ built }) => <AboutLength built={built} Scene={Compare} />;

const SCENES = {
  codewords: Code,
  steps: StepsForLength,
  paper: CompareLengths,
  huffman: CompareLengths,
  yours: YourCode,
  encode: Encode,
};

function Stage(): JSX.Element {
  const { read, build, state, edit } = useStore();
  const { tab } = state.value;
  const compared = useRef<'paper' | 'huffman'>('huffman');
  const comparing = tab === 'paper' || tab === 'huffman';
  if (comparing) compared.current = tab;

  const built = build.last.value;
  const table = read.last.value?.output;
  const ofCode = (Scene: typeof Code): JSX.Element => (
    <Result jobs={[read, build]}>{built && <Scene built={built} />}</Result>
  );
  if (!offers(state.value, 'details')) return ofCode(Tree);
  return (
    <Tabs
      label="What to show"
      names={TAB_NAMES}
      value={comparing ? 'compare' : tab}
      onChange={(name) => edit({ tab: name === 'compare' ? compared.current : name })}
    >
      {tab === 'tradeoff' ? (
        // The trade-off needs no code, and helps most when the limits allow none.
        <Result jobs={[read]}>{table && <TradeOff table={table} />}</Result>
      ) : (
        ofCode(SCENES[tab])
      )}
    </Tabs>
  );
}

export function CodeView(): JSX.Element {
  const { read, build } = useStore();
  const built = build.last.value;
  const revealed = useSignal(false);
  return (
    <Revealed.Provider value={revealed}>
      <Workbench
        ones={<OnesLimit />}
        kind={<KindInput />}
        controls={
          <>
            <Offered control="input" faulty={read.failure}>
              <SymbolsInput />
            </Offered>
            <MoreLimits />
          </>
        }
        headline={
          <Result jobs={[read, build]} quiet>
            {built && <CodeHeadline built={built} />}
          </Result>
        }
        progress={
          <>
            <Progress job={read} doing="Reading" />
            <Progress job={build} doing="Building the code" />
          </>
        }
        stage={<Stage />}
      />
    </Revealed.Provider>
  );
}
