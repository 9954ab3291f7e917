/**
 * What became of the score. `sent` is handed to a page that does not say whether it keeps it,
 * `unreached` is a package that finds no course, and `closed` a course that takes no more.
 */
export type Saving =
  'none' | 'unreached' | 'ready' | 'saved' | 'sent' | 'failed' | 'closed' | 'review';

/** Somewhere that scores go. */
export interface Gradebook {
  /** Called once, when tasks are first shown. `resume` takes stored progress, now or later. */
  open(resume: (stored: unknown) => void): Saving;
  /** `score` is from 0 to 1. */
  save(score: number, progress: string): Saving;
  /** Ends the visit, after a last save. Only where the course tells visits apart. */
  close?(handedIn: boolean): Saving;
}

/** For a page that hosts the element, and hears of each new score by an event. */
export function eventGradebook(element: HTMLElement): Gradebook {
  let last = 0;
  return {
    open: () => 'none',
    save(score) {
      const event = { detail: { score }, bubbles: true, composed: true };
      if (score !== last) element.dispatchEvent(new CustomEvent('few-ones-score', event));
      last = score;
      return 'sent';
    },
  };
}
