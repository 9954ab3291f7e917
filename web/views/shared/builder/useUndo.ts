import { useRef } from 'preact/hooks';

interface Undo {
  /** A run of changes with the same `run`, such as typing in one field, is undone as one. */
  change(next: string, run?: number): void;
  /** Absent while there is nothing to undo. */
  undo: (() => void) | undefined;
}

/** Remembers a controlled value's past, until something else changes it. */
export function useUndo(value: string, onChange: (value: string) => void): Undo {
  const history = useRef({ past: [] as string[], now: value, run: NaN }).current;
  if (value !== history.now) Object.assign(history, { past: [], now: value, run: NaN });
  const set = (now: string, run: number): void => {
    Object.assign(history, { now, run });
    onChange(now);
  };
  return {
    change(next, run = NaN) {
      if (next === value) return;
      if (run !== history.run) history.past.push(value);
      set(next, run);
    },
    undo: history.past.length > 0 ? () => set(history.past.pop() ?? '', NaN) : undefined,
  };
}
