import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LEVELS } from '../../../wasm/practice/flat.js';
import { TASK_NAMES } from '../../model/exercises.js';
import { count } from '../../model/format.js';
import {
  nextVariant,
  type Progress,
  requestOf,
  solvedIn,
  type Task,
  withTask,
} from '../../model/progress.js';
import type { Saving } from '../../store/gradebooks/gradebook.js';
import { useStore } from '../../store/store.js';
import { Mistake } from '../../ui/Mistake.js';
import { useShell } from '../shared/shell.js';
import { Attempt } from './Attempt.js';

const SAVING: Record<Saving, string> = {
  none: 'Your score is not saved to a course.',
  unreached: 'No course answers, so your score is not saved.',
  ready: 'Your best score goes to the course.',
  saved: 'Your score is saved to the course.',
  sent: 'Your score went to this page, which may not save it.',
  failed: 'Your score was not saved to the course.',
  closed: 'Handed in. What you do now is not saved.',
  review: 'This is a review, so nothing is saved.',
};

function Course({ progress }: { progress: Progress }): JSX.Element {
  const { practice } = useStore();
  const saving = practice.saving.value;
  const failed = saving === 'failed';
  // Handing in cannot be undone, so it is asked twice unless there is nothing left to earn.
  const [askedAt, ask] = useState<Progress>();
  const unsolved = progress.tasks.length - solvedIn(progress);
  const asked = askedAt === progress;
  const act = (): void => {
    if (failed) practice.report(progress);
    else if (asked || unsolved === 0) practice.leave(true);
    else ask(progress);
  };
  return (
    <p class={failed || asked || saving === 'unreached' ? 'unsure' : ''} role="status">
      {asked ? `End this attempt, with ${count(unsolved, 'task')} unsolved?` : SAVING[saving]}{' '}
      {practice.canHandIn && (failed || saving === 'saved') && (
        <button type="button" class="link" onClick={act} onBlur={() => ask(undefined)}>
          {failed ? 'Save again' : asked ? 'Yes, hand in' : 'Hand in'}
        </button>
      )}
    </p>
  );
}

export function PracticeView(): JSX.Element | null {
  const { state, practice } = useStore();
  const { show } = useShell();
  const { heading, embed, level: least } = state.value;
  const progress = practice.progress.value;
  const request = progress && requestOf(progress, progress.at);
  const identity = JSON.stringify([request, progress?.at]);

  // The button that led to another variant goes with the old one, and must not take the focus along.
  const root = useRef<HTMLDivElement>(null);
  const hadFocus = root.current?.querySelector('.attempt:focus-within');
  useLayoutEffect(() => {
    if (hadFocus) root.current?.querySelector<HTMLElement>('h3')?.focus();
  }, [identity]);

  if (!progress || !request) return null;
  const { at, tasks } = progress;
  const task = tasks[at] as Task;
  const levels = [1, 2, 3].filter((level) => level >= Number(least));
  return (
    <div ref={root} class="practice shown scene" tabIndex={-1}>
      <h2 class={heading ? '' : 'unseen'}>{heading || 'Practice'}</h2>
      <div class="tasks">
        <nav aria-label="Tasks">
          {tasks.map(({ type, best }, i) => (
            <button
              key={i}
              type="button"
              aria-current={i === at}
              title={best > 0 ? `Solved at level ${best}` : 'Not solved yet'}
              onClick={() => practice.edit({ ...progress, at: i })}
            >
              {TASK_NAMES[type]}
              <span aria-hidden="true">{'●'.repeat(best).padEnd(LEVELS, '○')}</span>
            </button>
          ))}
        </nav>
        <p class="score" role="status">
          <b key={solvedIn(progress)}>{solvedIn(progress)}</b> of {tasks.length} solved
        </p>
      </div>
      <Mistake message={practice.notice.value} />
      <Attempt key={identity} progress={progress} />
      <div class="row note standing">
        <select
          aria-label="Level"
          value={task.level}
          onChange={({ currentTarget }) =>
            practice.report(withTask(progress, at, nextVariant(task, Number(currentTarget.value))))
          }
        >
          {levels.map((level) => (
            <option key={level} value={level}>
              Level {level}
            </option>
          ))}
        </select>
        <span>
          Seed {request.seed} · {count(task.tries, 'try', 'tries')}
        </span>
        <Course progress={progress} />
        {embed === '0' && (
          <button type="button" class="link" aria-haspopup="dialog" onClick={() => show('Share')}>
            Set tasks for a class
          </button>
        )}
      </div>
    </div>
  );
}
