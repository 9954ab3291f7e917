import type { JSX } from 'preact';
import type { ErrorCode } from '../../../wasm/error.js';
import type { Position } from '../../../wasm/types.js';
import { count, formatNumber } from '../../model/format.js';
import { gameOf, wholeNumber } from '../../state/request.js';
import { offers, type State } from '../../state/state.js';
import type { Done } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Headline } from '../../ui/Headline.js';
import { Segmented } from '../../ui/Segmented.js';
import { Tabs } from '../../ui/Tabs.js';
import { describeFinding } from '../shared/eggs/wording.js';
import { OnesInput } from '../shared/OnesInput.js';
import { Result } from '../shared/Result.js';
import { TextField } from '../shared/TextField.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { Offered, type Parts } from '../shared/Workbench.js';
import { EggStage } from './EggStage.js';
import { Play } from './Play.js';

const WORDINGS = { numbers: 'Numbers', eggs: 'Floors and eggs' };
const SIDES = { answer: 'The best strategy', drop: 'Drop the eggs yourself' };
const EGG_MESSAGES: Partial<Record<ErrorCode, string>> = {
  infeasible: 'With no egg there is nothing to drop. Raise the number of eggs to 1.',
  'too-large': 'There must be fewer than 10¹⁵ floors.',
};

function promptOf({ low, high, threshold }: Position, n: number, eggs: boolean): string {
  const [found, asked] = [formatNumber(low), formatNumber(threshold)];
  if (!eggs) return low === high ? `Your number is ${found}.` : `Is it greater than ${asked}?`;
  if (low < high) return `Drop an egg from floor ${asked}. Does it survive?`;
  return describeFinding(low, n - 1);
}

function Verdict({ game, eggs }: { game: Done<'worstCase'>; eggs: boolean }): JSX.Element {
  const { n, maxOnes } = game.input;
  const { start, unlimited } = game.output;
  const noun = eggs ? 'drop' : 'question';
  const limit =
    maxOnes === undefined
      ? ''
      : ` with ${eggs ? count(maxOnes, 'egg') : `at most ${count(maxOnes, 'answer')} No`}`;
  return (
    <Headline
      value={formatNumber(start.questions)}
      unit={`${noun}${start.questions === 1 ? '' : 's'} in the worst case`}
      badge={{ text: 'proven optimal', sure: true }}
      facts={{ 'Without limit': formatNumber(unlimited) }}
    >
      {eggs
        ? `The fewest that find the lowest of ${count(n - 1, 'floor')} from which an egg breaks${limit && `,${limit}`}. A broken egg is a No, and a No is a 1.`
        : `The fewest that find a number from 1 to ${formatNumber(n)}${limit}. A No is a 1.`}
    </Headline>
  );
}

function Strategy({
  game: { input, output },
  eggs,
}: {
  game: Done<'worstCase'>;
  eggs: boolean;
}): JSX.Element {
  const { n, answers } = input;
  const { now, asked, whole, figure } = output;
  return (
    <Play
      invitation={
        eggs
          ? 'Think of the lowest floor that breaks an egg.'
          : `Think of a number from 1 to ${formatNumber(n)}.`
      }
      prompt={promptOf(now, n, eggs)}
      over={now.low === now.high}
      asked={Array.from(
        asked,
        (threshold) => `${eggs ? 'Floor' : '>'} ${formatNumber(threshold)}?`,
      )}
      answers={answers}
      nosLeft={now.nosLeft}
      eggs={eggs}
    >
      <TreeView label="The strategy" figure={figure} trail={whole ? answers : ''} />
      {(eggs || !whole) && (
        <p class="note">
          {!whole && 'The tree shows the next few questions, and moves on with each answer. '}
          {eggs &&
            `“> j?” is a drop from floor j. A leaf is the lowest floor that breaks an egg, and ${formatNumber(n)} stands for none.`}
        </p>
      )}
    </Play>
  );
}

function Stage(): JSX.Element {
  const { state: shown, edit, worstCase: job } = useStore();
  const state = shown.value;
  const eggs = state.wording === 'eggs';
  const side = eggs ? state.side : 'answer';
  const last = job.last.value;
  const scene = (
    <Result jobs={[job]} sought="strategy">
      {last && (side === 'drop' ? <EggStage game={last} /> : <Strategy game={last} eggs={eggs} />)}
    </Result>
  );
  if (!offers(state, 'details')) return scene;
  return (
    <Tabs
      label="Who asks"
      names={SIDES}
      value={side}
      onChange={(side) =>
        edit({ ...reworded(state, side === 'drop' ? 'eggs' : state.wording), side })
      }
    >
      {scene}
    </Tabs>
  );
}

/** The same game in the other wording: f floors are f + 1 numbers. */
function reworded(state: State, wording: State['wording']): Partial<State> {
  const { answers, drops } = state;
  const change = { wording, answers, drops, side: 'answer' } as const;
  const size = wording === 'eggs' ? wholeNumber(state.n) - 1 : wholeNumber(state.floors) + 1;
  if (wording === state.wording || !(size >= 0)) return change;
  return { ...change, [wording === 'eggs' ? 'floors' : 'n']: String(size) };
}

export function useWorstCase(): Parts {
  const store = useStore();
  const state = store.state.value;
  const eggs = state.wording === 'eggs';
  const { mistakes } = gameOf(state);
  const job = store.worstCase;
  const { failure } = job;
  const message = (eggs && failure?.code && EGG_MESSAGES[failure.code]) || failure?.message;
  const size = eggs ? 'floors' : 'n';
  const sizeMistake = mistakes[size] ?? (failure?.code === 'infeasible' ? undefined : message);
  const last = job.last.value;
  return {
    controls: (
      <Offered control="input" faulty={sizeMistake}>
        <div class="group">
          <Segmented
            label="Wording"
            options={WORDINGS}
            value={state.wording}
            onChange={(wording) => store.edit(reworded(state, wording))}
          />
          <TextField
            name={size}
            label={eggs ? 'Floors' : 'Numbers to choose from, n'}
            mistake={sizeMistake}
          />
        </div>
      </Offered>
    ),
    ones: (
      <OnesInput
        label={eggs ? 'Eggs' : 'Most answers No'}
        stops={Math.min(last?.output.unlimited ?? 0, 20)}
        mistake={mistakes.ones ?? (sizeMistake ? undefined : message)}
      />
    ),
    headline: (
      <Result jobs={[job]} quiet>
        {last && <Verdict game={last} eggs={eggs} />}
      </Result>
    ),
    stage: <Stage />,
  };
}
