// What the student is told about where their score and their work go.

import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../model/format.js';
import { type Progress, solvedIn } from '../../model/progress.js';
import type { Saving } from '../../store/gradebooks/gradebook.js';
import { useStore } from '../../store/store.js';
import type { Keeping } from '../../store/work.js';
import { Mistake } from '../../ui/Mistake.js';
import { useShell } from '../shared/shell.js';

const SAVING: Record<Saving, string> = {
  none: 'Your score is not saved to a course yet.',
  unreached: 'No course answers, so your score is not saved.',
  ready: 'Your best score goes to the course.',
  saved: 'Your score is saved to the course.',
  sent: 'Your score went to this page, which may not save it.',
  failed: 'Your score was not saved to the course.',
  unanswered: 'The course did not answer, so your score is probably not saved.',
  closed: 'You have handed in. What you do now is not saved.',
  review: 'This is a review, so nothing is saved.',
  preview: 'This is a preview, so nothing is saved.',
  outdated: 'Reload the page before you go on.',
};

const KEEPING: Record<Keeping, string> = {
  kept: 'Your work is kept on this device.',
  refused: 'Your work is not kept, because this browser does not store it.',
  apart: 'This work came with the link.',
  course: '',
};

const CAN_RETRY: Saving[] = ['failed', 'unanswered'];

interface Action {
  name: string;
  run(): void;
  /** An action that cannot be undone asks this first. */
  question?: string | undefined;
}

/** A sentence with the action that belongs to it. */
function Line({
  said,
  isUnsure,
  action,
}: {
  said: string;
  isUnsure: boolean;
  action: Action | undefined;
}): JSX.Element {
  const progress = useStore().practice.progress.value;
  const [askedAt, ask] = useState<Progress>();
  const question = askedAt === progress && action ? action.question : undefined;
  const press = (): void => {
    if (!action) return;
    ask(action.question && !question ? progress : undefined);
    if (question || !action.question) action.run();
  };
  return (
    <p class={isUnsure || question ? 'unsure' : ''} role="status">
      {question ?? said}{' '}
      {action && (
        <button type="button" class="link" onClick={press} onBlur={() => ask(undefined)}>
          {question ? `Yes, ${action.name.toLowerCase()}` : action.name}
        </button>
      )}
    </p>
  );
}

function CourseLine({ progress }: { progress: Progress }): JSX.Element {
  const { practice } = useStore();
  const { visit } = practice;
  const saving = practice.saving.value;
  const unsolved = progress.tasks.length - solvedIn(progress);
  const handIn = {
    name: 'Hand in',
    run: () => visit?.handIn(),
    question: unsolved ? `End this attempt, with ${count(unsolved, 'task')} unsolved?` : undefined,
  };
  const isBegun = saving === 'saved' || (saving === 'ready' && progress.changes > 0);
  return (
    <Line
      said={SAVING[saving]}
      isUnsure={CAN_RETRY.includes(saving) || saving === 'unreached'}
      action={isBegun ? handIn : undefined}
    />
  );
}

function DeviceLine({ progress }: { progress: Progress }): JSX.Element {
  const { practice } = useStore();
  const keeping = practice.keeping.value;
  const keep = { name: 'Keep it on this device', run: practice.keep };
  const startOver = {
    name: 'Start over',
    run: practice.startOver,
    question: 'Erase all the work on these tasks from this device?',
  };
  return (
    <Line
      said={KEEPING[keeping]}
      isUnsure={keeping !== 'kept'}
      action={keeping === 'apart' ? keep : progress.changes > 0 ? startOver : undefined}
    />
  );
}

export function Standing({ progress }: { progress: Progress }): JSX.Element {
  const { practice } = useStore();
  const { show } = useShell();
  const isInCourse = practice.keeping.value === 'course';
  const isGraded = isInCourse && practice.saving.value !== 'unreached';
  const hasAnswered = progress.tasks.some(({ tries, best }) => tries > 0 || best > 0);
  return (
    <>
      {isInCourse ? <CourseLine progress={progress} /> : <DeviceLine progress={progress} />}
      {!isGraded && hasAnswered && (
        <p>
          <button type="button" class="link" aria-haspopup="dialog" onClick={() => show('Result')}>
            Send your result
          </button>
        </p>
      )}
    </>
  );
}

/** Stands among the task's buttons, because those stay in sight in a small frame. */
export function SaveAgain({ progress }: { progress: Progress }): JSX.Element | null {
  const { practice } = useStore();
  if (!CAN_RETRY.includes(practice.saving.value)) return null;
  return (
    <button type="button" class="unsure" onClick={() => practice.report(progress)}>
      Save again
    </button>
  );
}

/** Stands above the task, so that the student sees it before working in vain. */
export function Warning(): JSX.Element | null {
  const { saving, visit } = useStore().practice;
  if (saving.value !== 'outdated') return null;
  return (
    <Mistake message="This page is an old copy, and cannot save new work. Reload it to see your latest work.">
      <div class="row">
        <button type="button" class="primary" onClick={() => visit?.reload()}>
          Reload
        </button>
      </div>
    </Mistake>
  );
}
