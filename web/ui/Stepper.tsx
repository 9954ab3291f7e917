import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { clamp } from '../model/numbers.js';
import { followStep } from './followStep.js';

const LEAST_STEP_MS = 1400;
const MS_PER_CHARACTER = 30;
const MOVES: Record<string, number> = { ArrowLeft: -1, PageUp: -1, ArrowRight: 1, PageDown: 1 };

/** A button that jumps ahead to a step, counted from 1. It is shown until that step is near. */
export interface Skip {
  name: string;
  to: number;
}

interface Props {
  count: number;
  /** A new value stops the play, and starts the steps afresh unless `step` is given. */
  of: unknown;
  /** For a caller that keeps the step itself. Both count from 1, as shown. */
  step?: number;
  onStep?(step: number): void;
  /** The name of each step's chapter. */
  chapters?: string[];
  skip?: Skip | undefined;
  busy?: boolean;
  /** A sentence and a picture for each step, counted from 0. */
  children(step: number): [string | undefined, ComponentChildren];
}

/** Whether an element has its own use for the keys that step. */
function usesKeys(element: Element): boolean {
  const scrolls = element.matches('.scroll') && element.scrollWidth > element.clientWidth;
  return scrolls || element.matches('input, select, textarea');
}

/** Back, forward and play, by button and by key. */
export function Stepper(props: Props): JSX.Element {
  const { count, of, onStep, chapters = [], skip, busy = false, children } = props;
  const [chosen, choose] = useState({ of: undefined as unknown, step: 0, playing: false });
  const last = count - 1;
  const clamped = (to: number): number => clamp(to, 0, last);
  const own = chosen.of === of ? chosen.step : 0;
  const step = clamped(props.step === undefined ? own : props.step - 1);
  // A step that something else chose stops the play.
  const playing = chosen.of === of && chosen.step === step && chosen.playing && step < last;
  const go = (to: number, keepPlaying = false): void => {
    choose({ of, step: clamped(to), playing: keepPlaying });
    onStep?.(clamped(to) + 1);
  };

  const ref = useRef<HTMLDivElement>(null);
  // Only a step that the user chose scrolls the page. One that follows an edit must not.
  useLayoutEffect(() => (chosen.of && ref.current ? followStep(ref.current) : undefined), [chosen]);

  const [sentence = '', picture] = children(step);
  useEffect(() => {
    const wait = Math.max(LEAST_STEP_MS, sentence.length * MS_PER_CHARACTER);
    const timer = playing ? setTimeout(go, wait, step + 1, true) : undefined;
    return () => clearTimeout(timer);
  }, [playing, step]);

  const onKeyDown = (event: TargetedKeyboardEvent<HTMLElement>): void => {
    const target = event.target as Element;
    const to = clamped(step + (MOVES[event.key] ?? 0));
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    if (to === step || modified || event.defaultPrevented || usesKeys(target)) return;
    event.preventDefault();
    // What has the focus in the picture may be gone after the step.
    if (!target.closest('.stepper')) event.currentTarget.focus({ preventScroll: true });
    go(to);
  };

  // A disabled button would drop the keyboard's focus at either end.
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the keys are a shortcut to its buttons
    <div ref={ref} class="scene steps" tabIndex={-1} aria-busy={busy} onKeyDown={onKeyDown}>
      <div class="row stepper">
        <button
          type="button"
          data-step="back"
          aria-disabled={step === 0}
          onClick={() => go(step - 1)}
        >
          Back
        </button>
        <button
          type="button"
          class="primary"
          data-step="forward"
          aria-disabled={step === last}
          onClick={() => go(step + 1)}
        >
          Forward
        </button>
        <button
          type="button"
          class="playing"
          onClick={() => go(step === last ? 0 : step, !playing)}
        >
          {playing ? 'Pause' : 'Play'}
        </button>
        <input
          type="range"
          aria-label="Step"
          min={1}
          max={count}
          value={step + 1}
          onInput={(event) => go(Number(event.currentTarget.value) - 1)}
        />
        <span class="note">
          Step {step + 1} of {count}
        </span>
        <div class="chapters">
          {[...new Set(chapters)].map((chapter) => (
            <button
              key={chapter}
              type="button"
              aria-current={chapter === chapters[step]}
              onClick={() => go(chapters.indexOf(chapter))}
            >
              {chapter}
            </button>
          ))}
        </div>
      </div>
      <p class="sentence">
        <span role="status">{sentence}</span>{' '}
        {skip && step + 2 < skip.to && (
          <button
            type="button"
            class="link"
            onClick={() => {
              ref.current?.focus({ preventScroll: true });
              go(skip.to - 1);
            }}
          >
            {skip.name}
          </button>
        )}
      </p>
      {picture}
    </div>
  );
}
