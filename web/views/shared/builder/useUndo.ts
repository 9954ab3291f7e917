import { useRef } from 'preact/hooks';

/** The earlier values of something that is being edited. */
export class History {
  private readonly past: string[] = [];
  private run = NaN;

  constructor(private now: string) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  /** Changes that follow each other with the same `run`, such as typing, are undone together. */
  record(next: string, run = NaN): void {
    if (next === this.now) return;
    if (run !== this.run) this.past.push(this.now);
    this.now = next;
    this.run = run;
  }

  undo(): string {
    this.now = this.past.pop() ?? this.now;
    this.run = NaN;
    return this.now;
  }
}

export interface Undo {
  change(next: string, run?: number): void;
  /** Is undefined while there is nothing to undo. */
  undo: (() => void) | undefined;
}

/**
 * Remembers the past of a controlled value, including changes that come from outside, such as a
 * suggested move. It forgets that past when `subject` changes.
 */
export function useUndo(value: string, onChange: (value: string) => void, subject: string): Undo {
  const kept = useRef({ subject, history: new History(value) });
  if (subject !== kept.current.subject) kept.current = { subject, history: new History(value) };
  const { history } = kept.current;
  history.record(value);
  return {
    change(next, run) {
      if (next === value) return;
      history.record(next, run);
      onChange(next);
    },
    undo: history.canUndo ? () => onChange(history.undo()) : undefined,
  };
}
