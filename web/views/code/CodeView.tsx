import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { useStore } from '../../store/store.js';
import { Progress } from '../../ui/Progress.js';
import { Tabs } from '../../ui/Tabs.js';
import { Result } from '../shared/Result.js';
import { SymbolsInput } from '../shared/SymbolsInput.js';
import { figureOf } from '../shared/summary.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { Offered, Workbench } from '../shared/Workbench.js';
import { CodeHeadline } from './CodeHeadline.js';
import { Codewords } from './Codewords.js';
import { Encode } from './Encode.js';
import { LimitsInput } from './LimitsInput.js';
import { PaperMethod } from './PaperMethod.js';
import { Steps } from './steps/Steps.js';
import { TradeOff } from './TradeOff.js';
import { YourCode } from './YourCode.js';

const TAB_NAMES = {
  codewords: 'Codewords',
  tradeoff: 'Trade-off',
  steps: 'Steps',
  paper: 'Paper’s method',
  yours: 'Your code',
  encode: 'Encode',
};
const PANELS = {
  codewords: Codewords,
  steps: Steps,
  paper: PaperMethod,
  yours: YourCode,
  encode: Encode,
};

function Panel(): JSX.Element {
  const { read, build, state } = useStore();
  const { tab } = state.value;
  // The trade-off needs no code, and helps most when the limits allow none.
  if (tab === 'tradeoff') {
    const table = read.last.value?.output;
    return <Result jobs={[read]}>{table && <TradeOff table={table} />}</Result>;
  }
  const Content = PANELS[tab];
  const built = build.last.value;
  return <Result jobs={[read, build]}>{built && <Content built={built} />}</Result>;
}

export function CodeView(): JSX.Element {
  const { read, build, pointed, state, edit } = useStore();
  const built = build.last.value;
  // The same figure spares the tree a render for each keystroke and each change of status.
  const figure = useMemo(() => built && figureOf(built), [built]);
  return (
    <Workbench
      controls={
        <>
          <Offered control="input" faulty={read.failure}>
            <SymbolsInput />
          </Offered>
          <LimitsInput />
        </>
      }
      stage={
        <>
          <Progress job={read} doing="Reading" />
          <Progress job={build} doing="Building the code" />
          <Result jobs={[read, build]}>
            {built && figure && (
              <>
                <CodeHeadline built={built} />
                <TreeView label="The code’s tree" figure={figure} pointed={pointed} />
              </>
            )}
          </Result>
        </>
      }
      details={
        read.last.value && (
          <Tabs
            label="Details"
            names={TAB_NAMES}
            value={state.value.tab}
            onChange={(tab) => edit({ tab })}
          >
            <Panel />
          </Tabs>
        )
      }
    />
  );
}
