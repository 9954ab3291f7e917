import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { LEVELS } from '../../../wasm/practice/catalog.js';
import { TASK_NAMES } from '../../model/exercises.js';
import { count } from '../../model/format.js';
import { requestOf, solvedIn, type Task } from '../../model/progress.js';
import { useStore } from '../../store/store.js';
import { Mistake } from '../../ui/Mistake.js';
import { useShell } from '../shared/shell.js';
import { Attempt } from './Attempt.js';
import { Standing, Warning } from './Standing.js';

export function PracticeView(): JSX.Element | null {
  const { state, practice } = useStore();
  const { show } = useShell();
  const { heading, embed, level: least } = state.value;
  const progress = practice.progress.value;
  const request = progress && requestOf(progress, progress.at);
  const identity = JSON.stringify([request, progress?.at]);

  // The button that asked for another variant disappears, so the focus moves to the new question.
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
      <Warning />
      <Attempt key={identity} progress={progress} />
      <div class="row note standing">
        <select
          aria-label="Level"
          value={task.level}
          onChange={({ currentTarget }) => practice.renew(at, Number(currentTarget.value))}
        >
          {levels.map((level) => (
            <option key={level} value={level}>
              Level {level}
            </option>
          ))}
        </select>
        <span>
          Seed {request.seed} · {count(task.tries, 'attempt')}
        </span>
        <Standing progress={progress} />
        {embed === '0' && (
          <button type="button" class="link" aria-haspopup="dialog" onClick={() => show('Share')}>
            Set tasks for a class
          </button>
        )}
      </div>
    </div>
  );
}
