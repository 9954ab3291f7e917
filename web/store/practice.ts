// Practice: the open assignment, and what happens when the student changes their work on it.
//
// There is one `Work` at a time, and every change to it passes through `apply`. From there it goes to
// the device (work.ts), to the state and so to the address, and to the gradebook (gradebooks/).

import { batch, computed, effect, type ReadonlySignal, signal, untracked } from '@preact/signals';
import type { Answer, Exercise } from '../../wasm/types.js';
import { recordKey } from '../links/kept.js';
import { readProgress } from '../links/progress.js';
import { failureOf } from '../model/failure.js';
import {
  merged,
  type Progress,
  requestOf,
  solvedIn,
  type Task,
  withTask,
  withVariant,
} from '../model/progress.js';
import type { State } from '../state/state.js';
import { type TaskSet, taskSetOf } from '../state/taskSet.js';
import { runTask } from '../worker/pool.js';
import type { Device } from './device.js';
import {
  type Gradebook,
  isUnsaved,
  type Saving,
  type Student,
  type Visit,
} from './gradebooks/gradebook.js';
import { type Keeping, type Slot, Work } from './work.js';

/** A `slip` is an answer of the wrong form, which does not count as an attempt. */
export interface Verdict {
  is: 'right' | 'wrong' | 'slip';
  feedback: string;
  /** The student's code after the move that the feedback names. */
  suggestion?: { codewords: string[] } | undefined;
}

export interface Practice {
  progress: ReadonlySignal<Progress | undefined>;
  /** Says why stored progress was not taken up. */
  notice: ReadonlySignal<string | undefined>;
  saving: ReadonlySignal<Saving>;
  /** Whether the last change that was reported has missed the course. */
  isLost: ReadonlySignal<boolean>;
  keeping: ReadonlySignal<Keeping>;
  /** Counts the changes that must reach the address at once. */
  marks: ReadonlySignal<number>;
  /** The visit to a SCORM course, if there is one. */
  visit: Visit | undefined;
  /** Makes a change that the gradebook need not hear of yet, such as one to a draft. */
  edit(progress: Progress): void;
  /** Makes a change and tells the gradebook. */
  report(progress: Progress): void;
  /** Marks an answer to the task that is shown. */
  check(exercise: Exercise, answer: Answer): Promise<Verdict>;
  /** Shows a new variant of the task at `at`. */
  renew(at: number, level: number): Promise<void>;
  /** Makes the work that came with the link this device's. */
  keep(): void;
  startOver(): void;
  dispose(): void;
}

const NEVER = new AbortController().signal;

/** What tells one assignment from another. `seed` is undefined if each student draws their own. */
function identityOf({ level, own, heading, activity }: State, { types, seed }: TaskSet): string {
  return JSON.stringify([types, level, seed, [...(own ?? [])].sort(), heading, activity]);
}

export function followPractice(
  state: () => State | undefined,
  editState: (change: Partial<State>) => void,
  book: Gradebook,
  device: Device,
): Practice {
  const progress = signal<Progress>();
  const notice = signal<string>();
  const keeping = signal<Keeping>('course');
  const marks = signal(0);
  const wasLost = signal(false);
  let work: Work | undefined;
  /** The state that names the open assignment. */
  let opened: State | undefined;

  const show = (shown: Work): void =>
    batch(() => {
      progress.value = shown.progress;
      keeping.value = shown.keeping;
      editState({ seed: String(shown.progress.seed), progress: shown.text });
    });

  /** Runs a step on the work that the student asked for, and tells the gradebook. */
  const act = (step: (work: Work) => void, isReported: boolean): void =>
    batch(() => {
      if (!work) return;
      work.refresh();
      book.visit?.catchUp();
      step(work);
      show(work);
      if (!isReported) return book.visit?.noteEdit();
      marks.value++;
      notice.value = undefined;
      const before = book.saving.value;
      book.save();
      const after = book.saving.value;
      // The save that closes an attempt has reached the course.
      wasLost.value = after === 'closed' ? before === 'closed' : isUnsaved(after);
    });

  // Another tab may have got further meanwhile. The student's change wins, and no credit is lost.
  const apply = (next: Progress, isReported: boolean): void =>
    act((now) => {
      now.change(merged(now.progress, { ...next, changes: now.progress.changes + 1 }));
      if (isReported) now.keepIfFirst();
    }, isReported);

  const read = (text: string, set: TaskSet, where: string): Progress | undefined => {
    try {
      return readProgress(text, set);
    } catch (error) {
      notice.value = `The progress in ${where} ${failureOf(error).message}, so you start afresh.`;
      return undefined;
    }
  };

  const student: Student = {
    report() {
      const { progress: now, text } = work as Work;
      const answered = now.tasks.some(({ tries }) => tries > 0);
      const activity = opened?.activity ?? '';
      return { solved: solvedIn(now), total: now.tasks.length, answered, progress: text, activity };
    },
    resume(text) {
      const stored = work && read(String(text), work.set, 'your course');
      if (!work || !stored) return false;
      work.change(merged(work.progress, stored));
      show(work);
      return solvedIn(work.progress) > solvedIn(stored);
    },
    enrol() {
      work?.leaveDevice();
      if (work) show(work);
    },
  };

  const slotOf = (next: State, set: TaskSet): Slot | undefined => {
    const place = book.place(next.activity);
    if (place === undefined) return undefined;
    return { device, key: recordKey('work', [place, identityOf(next, set)]) };
  };

  /** Opens the work that belongs to a state which a link, Back or a lecturer's choice has brought. */
  const open = (next: State): Work => {
    notice.value = undefined;
    const text = next.progress;
    const written = taskSetOf(next);
    const linked = text ? read(text, written, 'this address') : undefined;
    // The address also holds a seed that was drawn, but that seed is no part of the assignment.
    const set = linked ? { ...written, seed: linked.drawn ? undefined : linked.seed } : written;
    const slot = slotOf(next, set);
    // Back leads to an older copy of the open work, and a course's own page names no copy at all.
    const isSame = work && opened && identityOf(opened, work.set) === identityOf(next, set);
    if (work && isSame && (linked ? work.hasBeen(text) : !slot)) return work;

    const found = new Work(set, slot, linked && { progress: linked, text });
    if (found.fault) {
      notice.value = `The progress on this device ${found.fault}, so you start afresh.`;
    } else if (found.isRestored && notice.value) {
      notice.value =
        'The progress in this address cannot be used. This is your work from this device.';
    }
    return found;
  };

  const catchUp = (): void => {
    if (!work?.refresh()) return;
    show(work);
    book.restored?.();
  };

  const follow = (next: State): void => {
    const isFirst = !work;
    if (work?.isShownBy(taskSetOf(next), next.progress)) {
      // The lecturer may have typed another title, and the work goes along with it.
      work.slot = slotOf(next, work.set);
      opened = next;
      catchUp();
      return;
    }
    work = open(next);
    opened = next;
    show(work);
    marks.value++;
    if (isFirst) book.open(student);
    book.restored?.();
  };

  const stopFollowing = effect(() => {
    const now = state();
    if (now?.view === 'practice') untracked(() => follow(now));
  });
  device.watch(() => {
    if (state()?.view === 'practice') catchUp();
  });

  /** Whether a task is still as it was, since the student may move on while the worker runs. */
  const isStill = (before: Progress, at: number): boolean => {
    const now = progress.value as Progress;
    const request = (each: Progress): string => JSON.stringify(requestOf(each, at));
    return at < now.tasks.length && request(now) === request(before);
  };

  return {
    progress,
    notice,
    saving: book.saving,
    isLost: computed(() => wasLost.value && isUnsaved(book.saving.value)),
    keeping,
    marks,
    visit: book.visit,
    edit: (next) => apply(next, false),
    report: (next) => apply(next, true),
    async check(exercise, answer) {
      const before = progress.value as Progress;
      const { at } = before;
      const outcome = await runTask('mark', { exercise, answer }, () => {}, NEVER);
      if (!outcome || 'failure' in outcome) {
        return { is: 'slip', feedback: outcome?.failure.message ?? '' };
      }
      const { right, ...said } = outcome.output;
      const now = progress.value as Progress;
      const task = now.tasks[at] as Task;
      if (isStill(before, at) && task.outcome === 'open') {
        const credit = right && {
          outcome: 'solved' as const,
          best: Math.max(task.best, task.level),
        };
        apply(withTask(now, at, { tries: task.tries + 1, ...credit }), true);
      }
      return { is: right ? 'right' : 'wrong', ...said };
    },
    async renew(at, level) {
      const before = progress.value as Progress;
      const { variant } = before.tasks[at] as Task;
      const request = { ...requestOf(before, at), level };
      const outcome = await runTask('newVariant', { request, variant }, () => {}, NEVER);
      if (!isStill(before, at)) return;
      const now = progress.value as Progress;
      const next = outcome && 'output' in outcome ? outcome.output : variant + 1;
      apply({ ...withVariant(now, at, level, next), at: now.at === before.at ? at : now.at }, true);
    },
    keep: () => act((now) => now.keep(), true),
    startOver: () => act((now) => now.startOver(), true),
    dispose() {
      stopFollowing();
      device.close();
    },
  };
}
