import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { clamp } from '../../model/numbers.js';
import { useStore } from '../../store/store.js';
import { PresentButton } from '../shared/PresentButton.js';
import { useShell } from '../shared/shell.js';
import { SCENES } from './scenes.js';

/** The lesson: one scene at a time, and the controls that lead from scene to scene. */
export function LearnView(): JSX.Element {
  const { state, edit } = useStore();
  const { narrow, presenting } = useShell();
  const at = clamp(Math.floor(Number(state.value.scene)) || 1, 1, SCENES.length) - 1;
  const { title, Body } = SCENES[at] ?? SCENES[0];

  // The new scene's title takes the focus, so that Tab and a screen reader start from there.
  const heading = useRef<HTMLHeadingElement>(null);
  const moved = useRef(false);
  useLayoutEffect(() => {
    if (moved.current) heading.current?.focus({ preventScroll: true });
    moved.current = false;
  }, [at]);
  const go = (to: number): void => {
    if (to < 0) return;
    moved.current = to !== at;
    edit({ scene: String(to + 1) });
  };

  return (
    <section class="lesson" aria-label="Lesson">
      <nav class="lesson-scenes" aria-label="Scenes">
        {SCENES.map((scene, i) => (
          <button
            key={scene.title}
            type="button"
            class={i < at ? 'passed' : ''}
            title={scene.title}
            aria-label={`Scene ${i + 1}: ${scene.title}`}
            aria-current={i === at ? 'step' : undefined}
            onClick={() => go(i)}
          />
        ))}
      </nav>
      {(presenting || !(narrow || state.value.embed === '1')) && <PresentButton />}
      <h2 ref={heading} id="stage" class="shown" tabIndex={-1}>
        {title}
      </h2>
      <Body key={title} />
      {at < SCENES.length - 1 && (
        <button
          type="button"
          class="lesson-next primary"
          data-step="forward"
          onClick={() => go(at + 1)}
        >
          Continue
        </button>
      )}
      <button
        type="button"
        class="lesson-back"
        data-step="back"
        aria-disabled={at === 0}
        onClick={() => go(at - 1)}
      >
        Back
      </button>
    </section>
  );
}
