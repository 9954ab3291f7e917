import type { JSX } from 'preact';
import type { ErrorCode } from '../../../wasm/error.js';
import { formatNumber } from '../../model/format.js';
import { gameOf, wholeNumber } from '../../state/request.js';
import { offers, type State } from '../../state/state.js';
import type { Done } from '../../store/job.js';
import { useStore } from '../../store/store.js';
import { Headline } from '../../ui/Headline.js';
import { Tabs } from '../../ui/Tabs.js';
import { OnesInput } from '../shared/OnesInput.js';
import { Result } from '../shared/Result.js';
import { TextField } from '../shared/TextField.js';
import { TreeView } from '../shared/tree/TreeView.js';
import { Offered, type Parts } from '../shared/Workbench.js';
import { EggStage } from './EggStage.js';
import { Play } from './Play.js';
import { describeGame, NO_LIMIT_LABEL, promptOf } from './wording.js';

const SIDES = { answer: 'The best strategy', drop: 'Drop the eggs yourself' };
const EGG_MESSAGES: Partial<Record<ErrorCode, string>> = {
  infeasible: 'You need at least 1 egg to drop.',
  'too-large': 'There must be fewer than 10¹⁵ floors.',
};

function Verdict({ game, eggs }: { game: Done<'worstCase'>; eggs: boolean }): JSX.Element {
  const { n, maxOnes } = game.input;
  const { start, unlimited } = game.output;
  const noun = eggs ? 'drop' : 'question';
  return (
    <Headline
      value={formatNumber(start.questions)}
      unit={`${noun}${start.questions === 1 ? '' : 's'} in the worst case`}
      badge={{ text: 'proven optimal', sure: true }}
      facts={{ 'Without limit': formatNumber(unlimited) }}
    >
      {describeGame(n, maxOnes, eggs)}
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
          ? 'Think of the lowest floor from which an egg breaks.'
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
            `“> j?” means a drop from floor j. Each leaf is the lowest floor from which an egg breaks, and ${formatNumber(n)} means that it never breaks.`}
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
  if (!eggs || !offers(state, 'details')) return scene;
  return (
    <Tabs
      label="Who asks"
      names={SIDES}
      value={side}
      onChange={(side) => edit({ side, answers: state.answers, drops: state.drops })}
    >
      {scene}
    </Tabs>
  );
}

/** The same game in the other wording: f floors are f + 1 numbers. */
function reworded(state: State): Partial<State> {
  const { answers, drops } = state;
  const wording = state.wording === 'eggs' ? 'numbers' : 'eggs';
  const change = { wording, answers, drops, side: 'answer' } as const;
  const size = wording === 'eggs' ? wholeNumber(state.n) - 1 : wholeNumber(state.floors) + 1;
  if (!(size >= 0)) return change;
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
          <TextField
            name={size}
            label={eggs ? 'Floors' : 'Numbers to choose from, n'}
            mistake={sizeMistake}
          />
          <p class="note">
            {eggs
              ? 'This puzzle is the same game as guessing a number. A broken egg is a “No”. '
              : 'A famous puzzle is the same game: find the lowest floor from which an egg breaks, with only D eggs. '}
            <button type="button" class="link" onClick={() => store.edit(reworded(state))}>
              Play it with {eggs ? 'numbers' : 'eggs'}
            </button>
          </p>
        </div>
      </Offered>
    ),
    ones: (
      <OnesInput
        label={eggs ? 'Eggs' : NO_LIMIT_LABEL}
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
