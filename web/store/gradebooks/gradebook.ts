import { type ReadonlySignal, signal } from '@preact/signals';

/** What became of the score. */
export type Saving =
  /** Nothing has been sent, and no course is known. */
  | 'none'
  /** A SCORM package found no course. */
  | 'unreached'
  /** The course is listening, and there is no score yet. */
  | 'ready'
  /** The course has confirmed the score. */
  | 'saved'
  /** The score went to a page that does not say whether it keeps it. */
  | 'sent'
  /** The course has refused the score. */
  | 'failed'
  /** The score was sent, and no answer came. */
  | 'unanswered'
  /** The attempt is handed in, and takes nothing more. */
  | 'closed'
  /** The course shows an attempt that is over. */
  | 'review'
  /** The course shows the tasks without starting an attempt. */
  | 'preview'
  /** The page may know less than the course does, so it must not write. */
  | 'outdated';

/** Whether a course was meant to get the latest answer, and did not. */
export function isUnsaved(saving: Saving): boolean {
  return !['none', 'ready', 'saved', 'sent'].includes(saving);
}

/** The student's work as a gradebook sees it. */
export interface Report {
  solved: number;
  total: number;
  /** Whether any answer has been checked. */
  answered: boolean;
  /** The text of `writeProgress`. */
  progress: string;
  /** The link's `activity`, or an empty text. */
  activity: string;
}

/** What a gradebook may ask of the page. */
export interface Student {
  report(): Report;
  /** Merges stored progress into the page's. Returns whether the page had solved more. */
  resume(stored: unknown): boolean;
  /** Says that the host keeps each student's work, so that the device must not. */
  enrol(): void;
}

/** A visit to a course, which has a beginning and an end. */
export interface Visit {
  /** Takes up what other tabs have done. It is called before each change. */
  catchUp(): void;
  /** Notes a change that can wait for the next save, such as a half-typed answer. */
  noteEdit(): void;
  handIn(): void;
  /** Ends the visit, because the page is being closed or left. */
  leave(): void;
  /** Loads the course's page afresh. */
  reload(): void;
}

/** Somewhere that scores go. */
export interface Gradebook {
  saving: ReadonlySignal<Saving>;
  /**
   * Names the page around the app, so that work which is kept on the device stays with that page.
   * It is undefined in a course, where the device could pass work on to another student.
   */
  place(activity: string): string | undefined;
  /** It is called once, when tasks are first shown. */
  open(student: Student): void;
  /** It is called after each answer, and after other changes that a course should know at once. */
  save(): void;
  /** It is called when work has come from the device. */
  restored?(): void;
  visit?: Visit;
}

/** For the app in a window of its own, where scores go nowhere. */
export function noGradebook(): Gradebook {
  return { saving: signal('none'), place: () => '', open() {}, save() {} };
}

/** For a page that hosts the element, and hears of each new score by an event. */
export function eventGradebook(element: HTMLElement): Gradebook {
  const saving = signal<Saving>('none');
  let student: Student;
  let last = 0;
  const announce = (): void => {
    const { solved, total } = student.report();
    const score = solved / total;
    const event = { detail: { score }, bubbles: true, composed: true };
    const isNew = score !== last;
    last = score;
    if (isNew) element.dispatchEvent(new CustomEvent('few-ones-score', event));
  };
  return {
    saving,
    place: () => `element ${location.pathname}`,
    open(opened) {
      student = opened;
    },
    save() {
      saving.value = 'sent';
      announce();
    },
    restored() {
      if (student.report().solved > 0) announce();
    },
  };
}
