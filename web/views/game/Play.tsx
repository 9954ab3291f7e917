import type { ComponentChildren, JSX } from 'preact';
import { count } from '../../model/format.js';
import { useStore } from '../../store/store.js';
import { ActionButton } from '../../ui/ActionButton.js';

interface Props {
  invitation: string;
  /** The next question, or the outcome once it is `over`. */
  prompt: string;
  over: boolean;
  /** The questions that `answers` answered. */
  asked: string[];
  answers: string;
  nosLeft: number;
  /** Whether the questions are told as drops of eggs. */
  eggs?: boolean;
  /** The strategy's tree. */
  children: ComponentChildren;
}

const HISTORY = 30;
const WORDS = {
  questions: { turn: 'question', spent: '“No” answer', yes: 'Yes', no: 'No' },
  eggs: { turn: 'drop', spent: 'egg', yes: 'Yes, it survives', no: 'No, it breaks' },
};

/** The game as questions to answer. Its buttons stay in place, so the keyboard's focus does too. */
export function Play(props: Props): JSX.Element {
  const { invitation, prompt, over, asked, answers, nosLeft, eggs, children } = props;
  const { edit } = useStore();
  const words = WORDS[eggs ? 'eggs' : 'questions'];
  const goTo = (next: string) => (): void => edit({ answers: next });
  const history = asked
    .map((question, i) => ({ question, turn: i + 1, no: answers[i] === '1' }))
    .slice(-HISTORY);
  return (
    <div class="scene beside">
      <div class="play stack aside">
        <p class="note">{invitation}</p>
        <div role="status">
          <p class="prompt">{prompt}</p>
          <p class="note">
            {count(answers.length, words.turn)} so far
            {nosLeft < Infinity && `, ${count(nosLeft, words.spent)} left`}.
          </p>
        </div>
        <div class="answers">
          <ActionButton class="primary" action={!over && goTo(`${answers}0`)}>
            {words.yes}
          </ActionButton>
          <ActionButton class="primary no" action={!over && goTo(`${answers}1`)}>
            {words.no}
          </ActionButton>
          <ActionButton action={answers !== '' && goTo(answers.slice(0, -1))}>Undo</ActionButton>
          <ActionButton action={answers !== '' && goTo('')}>Restart</ActionButton>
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
      <div class="scene">{children}</div>
    </div>
  );
}
