import type { ComponentChildren, JSX } from 'preact';
import { count } from '../../model/format.js';
import { useStore } from '../../store/store.js';

interface Props {
  invitation: string;
  /** The next question, or the outcome once it is `over`. */
  prompt: ComponentChildren;
  over: boolean;
  /** The questions that `answers` answered. */
  asked: string[];
  answers: string;
  nosLeft: string;
  /** What a question is called. */
  noun?: string;
  buttons?: [yes: string, no: string] | undefined;
}

const HISTORY = 30;

/** The game as questions to answer. Its buttons stay in place, so the keyboard's focus does too. */
export function Play({
  invitation,
  prompt,
  over,
  asked,
  answers,
  nosLeft,
  noun = 'question',
  buttons = ['Yes', 'No'],
}: Props): JSX.Element {
  const { edit } = useStore();
  const button = (name: string, enabled: boolean, next: string, look = ''): JSX.Element => (
    <button
      type="button"
      class={look}
      aria-disabled={!enabled}
      onClick={() => enabled && edit({ answers: next })}
    >
      {name}
    </button>
  );
  const history = asked
    .map((question, i) => ({ question, turn: i + 1, no: answers[i] === '1' }))
    .slice(-HISTORY);
  return (
    <div class="play stack">
      <p class="note">{invitation}</p>
      <div role="status">
        <p class="prompt">{prompt}</p>
        <p class="note">
          {count(answers.length, noun)} so far. {nosLeft}
        </p>
      </div>
      <div class="row">
        {button(buttons[0], !over, `${answers}0`, 'primary')}
        {button(buttons[1], !over, `${answers}1`, 'primary no')}
        <span class="spacer" />
        {button('Undo', answers !== '', answers.slice(0, -1))}
        {button('Restart', answers !== '', '')}
      </div>
      {history.length > 0 && (
        <ol class="history" aria-label="Answers so far">
          {history.map(({ question, turn, no }) => (
            <li key={turn}>
              <bdi>{question}</bdi> <b class={no ? 'no' : ''}>{no ? 'No' : 'Yes'}</b>
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}

export function describeNosLeft(left: number, noun = 'No answer'): string {
  return left === Infinity ? '' : `${count(left, noun)} left.`;
}
