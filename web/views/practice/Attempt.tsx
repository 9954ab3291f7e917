import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { LEVELS } from '../../../wasm/practice/catalog.js';
import { HINTS, questionOf } from '../../model/exercises.js';
import {
  nextTask,
  type Progress,
  requestOf,
  solvedIn,
  type Task,
  withTask,
} from '../../model/progress.js';
import { ownFor } from '../../state/taskSet.js';
import { useJob } from '../../store/job.js';
import type { Verdict } from '../../store/practice.js';
import { useStore } from '../../store/store.js';
import { ActionButton } from '../../ui/ActionButton.js';
import { Mistake } from '../../ui/Mistake.js';
import { Repeatable } from '../../ui/Repeatable.js';
import { answerOf } from './drafts.js';
import { Solution } from './Solution.js';
import { SaveAgain } from './Standing.js';
import { Work } from './Work.js';

function standingOf({ outcome, best }: Task): string | undefined {
  if (outcome === 'solved') return 'You have solved this variant.';
  if (outcome === 'open') return undefined;
  return best > 0
    ? 'You keep the credit that you earned for this task.'
    : 'You have seen the answer. To earn credit, solve a new variant.';
}

/** One variant of the task on the stage, from its question to its buttons. */
export function Attempt({ progress }: { progress: Progress }): JSX.Element {
  const { state, practice } = useStore();
  const { at, tasks } = progress;
  const task = tasks[at] as Task;
  const { draft, outcome, level } = task;
  // Once its answer is known a lecturer's table would be no task, so only the first variant has it.
  const own = task.variant === 0 ? ownFor(state.value, task.type) : undefined;
  const job = useJob('exercise', { ...requestOf(progress, at), own });
  const exercise = job.current?.output;
  const [verdict, setVerdict] = useState<Verdict & { of: string; turn: number }>();
  const changed = (change: Partial<Task>): Progress => withTask(progress, at, change);

  const check = async (): Promise<void> => {
    if (!exercise || outcome === 'shown') return;
    const answer = answerOf(exercise, draft);
    const found: Verdict =
      typeof answer === 'string'
        ? { is: 'slip', feedback: answer }
        : await practice.check(exercise, answer);
    setHinted(false);
    setVerdict((last) => ({ ...found, of: draft.join(), turn: (last?.turn ?? 0) + 1 }));
  };

  // A game that has just ended is marked at once, so that nobody leaves a win unchecked.
  const edited = useRef(false);
  const drops = useMemo(() => draft.map(Number), [draft]);
  const building =
    exercise?.type === 'eggs' ? { floors: exercise.floors, eggs: exercise.maxOnes } : undefined;
  const game = useJob('dropEggs', building && { ...building, drops }).current;
  const ended = game?.input.drops === drops && game.output.ending !== 'open';
  useEffect(() => {
    if (ended && edited.current) check();
  }, [ended]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const inField = (event.target as Element).matches('input[type=text]');
    if (event.key === 'Enter' && inField && !event.defaultPrevented && !event.isComposing) check();
  };
  const onDraft = (next: string[]): void => {
    edited.current = true;
    practice.edit(changed({ draft: next }));
  };
  const renew = (to: number): Promise<void> => practice.renew(at, to);
  const onward = outcome === 'solved' && nextTask(progress);
  const goOn = (to: { at: number; level?: number }): unknown =>
    to.level ? practice.renew(to.at, to.level) : practice.report({ ...progress, at: to.at });
  const [hinted, setHinted] = useState(false);

  const [question, help] = exercise ? questionOf(exercise) : [];
  const isFresh = verdict?.of === draft.join();
  // Advice stays while it is being followed. Praise does not outlast its answer.
  const stays = isFresh || verdict?.is === 'wrong';
  const hint = hinted && outcome === 'open' && exercise ? HINTS[exercise.type] : undefined;
  const said = outcome !== 'shown' && stays && !hint ? verdict : undefined;
  const text = hint ?? said?.feedback ?? standingOf(task);
  const suggested = said?.suggestion?.codewords;
  const isLast = tasks.length > 1 && solvedIn(progress) === tasks.length && !onward;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Enter is a shortcut to the Check button
    <div class="attempt scene fill" aria-busy={!exercise && !job.failure} onKeyDown={onKeyDown}>
      <div class="question">
        <h3 tabIndex={-1}>{question ?? 'Task'}</h3>
        {outcome !== 'shown' && <p class="note">{help}</p>}
      </div>
      <Mistake
        message={job.failure && `${job.failure.message} Choose New variant to get another task.`}
      />
      {!exercise && <div class="fill" />}
      {exercise && outcome === 'shown' && <Solution exercise={exercise} draft={draft} />}
      {exercise && outcome !== 'shown' && (
        <Work exercise={exercise} draft={draft} onDraft={onDraft} />
      )}
      <div class="marking">
        <div class="said">
          <p class={`feedback ${said?.is ?? ''} ${isFresh ? '' : 'earlier'}`} role="status">
            {text && (
              <Repeatable turn={verdict?.turn ?? 0}>
                {text}
                {said?.is === 'slip' && ' This does not count as an attempt.'}
                {said?.is === 'right' && task.tries === 1 && <b> That was your first attempt!</b>}
                {outcome === 'solved' && isLast && <b> All {tasks.length} tasks are solved.</b>}
                {said?.is === 'right' && practice.isLost.value && (
                  <b> It was not saved to the course.</b>
                )}
              </Repeatable>
            )}
          </p>
          {suggested && (
            <ActionButton action={isFresh && (() => onDraft([suggested.join()]))}>
              Try it
            </ActionButton>
          )}
        </div>
        <div class="row">
          <SaveAgain progress={progress} />
          <ActionButton
            class={outcome === 'open' && !building ? 'primary' : ''}
            action={exercise && outcome !== 'shown' && check}
          >
            Check
          </ActionButton>
          {outcome === 'open' && (
            <button type="button" aria-pressed={hinted} onClick={() => setHinted(!hinted)}>
              Hint
            </button>
          )}
          {onward && (
            <button type="button" class="primary" onClick={() => goOn(onward)}>
              Next
            </button>
          )}
          {outcome === 'solved' && !onward && level < LEVELS && (
            <button type="button" class="primary" onClick={() => renew(level + 1)}>
              Level {level + 1}
            </button>
          )}
          <ActionButton
            action={
              exercise &&
              outcome !== 'shown' &&
              (() => practice.report(changed({ outcome: 'shown' })))
            }
          >
            Show the answer
          </ActionButton>
          <button
            type="button"
            class={outcome === 'shown' ? 'primary' : ''}
            onClick={() => renew(level)}
          >
            New variant
          </button>
        </div>
      </div>
    </div>
  );
}
