// A student's progress. It lives in the state, and so in the address, and goes to the gradebook.

import { batch, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import type { Answer, Exercise } from '../../wasm/types.js';
import { readProgress, writeProgress } from '../links/progress.js';
import { failureOf } from '../model/failure.js';
import {
  freshProgress,
  merged,
  type Progress,
  solvedIn,
  type Task,
  withTask,
} from '../model/progress.js';
import type { State } from '../state/state.js';
import { type TaskSet, taskSetOf } from '../state/taskSet.js';
import { runTask } from '../worker/pool.js';
import type { Gradebook, Saving } from './gradebooks/gradebook.js';

/** A `slip` is an answer of the wrong form, which is no attempt. */
export interface Verdict {
  is: 'right' | 'wrong' | 'slip';
  feedback: string;
}

export interface Practice {
  progress: ReadonlySignal<Progress | undefined>;
  /** Why stored progress was not taken up. */
  notice: ReadonlySignal<string | undefined>;
  saving: ReadonlySignal<Saving>;
  /** Counts the changes that must reach the address at once. */
  marks: ReadonlySignal<number>;
  canHandIn: boolean;
  /** A change that is not worth a report, such as to a draft. */
  edit(progress: Progress): void;
  report(progress: Progress): void;
  /** Marks an answer to the task on the stage. */
  check(exercise: Exercise, answer: Answer): Promise<Verdict>;
  /** Saves once more, and ends the visit to the course. */
  leave(handedIn: boolean): void;
  dispose(): void;
}

export function followPractice(
  state: () => State | undefined,
  editState: (change: Partial<State>) => void,
  book: Gradebook | undefined,
): Practice {
  const progress = signal<Progress>();
  const notice = signal<string>();
  const saving = signal<Saving>('none');
  const marks = signal(0);
  /** The state that `progress` was last written to, with the set as its link gave it. */
  let known: { state: State; set: TaskSet } | undefined;
  let reported = false;
  let opened = false;

  const show = (next: Progress): string => {
    const change = { seed: String(next.seed), progress: writeProgress(next) };
    if (known) known.state = { ...known.state, ...change };
    batch(() => {
      progress.value = next;
      editState(change);
    });
    return change.progress;
  };
  const edit = (next: Progress): string => show({ ...next, changes: next.changes + 1 });
  const report = (next: Progress): void =>
    batch(() => {
      const text = edit(next);
      marks.value++;
      notice.value = undefined;
      if (!book) return;
      reported = true;
      saving.value = book.save(solvedIn(next) / next.tasks.length, text);
    });

  const read = (text: unknown, set: TaskSet, where: string): Progress | undefined => {
    try {
      return readProgress(String(text), set);
    } catch (error) {
      notice.value = `The progress in ${where} ${failureOf(error).message}, so you start afresh.`;
      return undefined;
    }
  };

  const resume = (text: unknown): void => {
    const now = progress.value;
    const kept = known && read(text, known.set, 'your course');
    if (!kept || !now) return;
    const both = merged(now, kept);
    // An answer may have been reported before the course told of better ones.
    if (reported || solvedIn(both) > solvedIn(kept)) report(both);
    else show(both);
  };

  const adopt = (next: State): void => {
    const set = taskSetOf(next);
    const before = known?.state;
    const isSameSet =
      before?.tasks === next.tasks &&
      before.level === next.level &&
      JSON.stringify([...(before.own ?? [])]) === JSON.stringify([...(next.own ?? [])]);
    if (isSameSet && before.seed === next.seed && before.progress === next.progress) return;

    notice.value = undefined;
    const linked = next.progress ? read(next.progress, set, 'this address') : undefined;
    // Back leads to an older copy, and an element's attributes hold none.
    const held = linked || book ? progress.value : undefined;
    const start = linked ?? freshProgress(set.types, set.level, set.seed);
    const goesOn = isSameSet && held && held.seed === (set.seed ?? held.seed);
    known = { state: next, set: { ...set, seed: start.drawn ? undefined : set.seed } };
    show(goesOn ? merged(start, held) : start);
    marks.value++;
    if (opened || !book) return;
    opened = true;
    const first = book.open(resume);
    if (saving.value === 'none') saving.value = first;
  };

  const dispose = effect(() => {
    const now = state();
    if (now?.view === 'practice') untracked(() => adopt(now));
  });

  return {
    progress,
    notice,
    saving,
    marks,
    canHandIn: Boolean(book?.close),
    edit,
    report,
    async check(exercise, answer) {
      const { at, seed, tasks } = progress.value as Progress;
      const never = new AbortController().signal;
      const outcome = await runTask('mark', { exercise, answer }, () => {}, never);
      if (!outcome || 'failure' in outcome) {
        return { is: 'slip', feedback: outcome?.failure.message ?? '' };
      }
      const { right, feedback } = outcome.output;
      const now = progress.value as Progress;
      const task = now.tasks[at];
      const { type, variant, level } = tasks[at] as Task;
      // The student may have moved on meanwhile.
      const isSame = now.seed === seed && task?.type === type && task.variant === variant;
      if (isSame && task.outcome === 'open') {
        const credit = right && { outcome: 'solved' as const, best: Math.max(task.best, level) };
        report(withTask(now, at, { tries: task.tries + 1, ...credit }));
      }
      return { is: right ? 'right' : 'wrong', feedback };
    },
    leave(handedIn) {
      const now = progress.value;
      if (!book?.close || !now) return;
      // An attempt that was only looked at gets no score.
      if (handedIn || now.changes > 0) report(now);
      if (!handedIn || saving.value !== 'failed') saving.value = book.close(handedIn);
    },
    dispose,
  };
}
