import type { RefObject } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';

const STEPS: Record<string, 'back' | 'forward'> = {
  ArrowLeft: 'back',
  ArrowUp: 'back',
  PageUp: 'back',
  ArrowRight: 'forward',
  ArrowDown: 'forward',
  PageDown: 'forward',
};

/** Takes one step of what is on the stage, or else of D. */
function step(app: HTMLElement, way: 'back' | 'forward'): void {
  const button = app.querySelector<HTMLElement>(`[data-step=${way}]`);
  const slider = app.querySelector<HTMLInputElement>('.ones [type=range]');
  if (button) {
    button.click();
  } else if (slider) {
    slider.stepUp(way === 'back' ? -1 : 1);
    slider.dispatchEvent(new Event('input'));
  }
}

/** Whether the app fills the screen. Where a host allows no full screen, it fills the window. */
export function usePresenting(
  ref: RefObject<HTMLElement | null>,
): [boolean, (on: boolean) => void] {
  const [presenting, present] = useState(false);
  useLayoutEffect(() => {
    const app = ref.current;
    if (!presenting || !app) return;
    const listening = new AbortController();
    const { signal } = listening;
    const onKeyDown = (event: KeyboardEvent): void => {
      const target = event.composedPath()[0] as Element;
      const modified = event.altKey || event.ctrlKey || event.metaKey;
      if (event.defaultPrevented || modified || target.closest('dialog')) return;
      const way = STEPS[event.key];
      const inField = event.key.startsWith('Arrow') && target.matches('input, textarea, select');
      if (event.key === 'Escape') present(false);
      else if (way && !inField) step(app, way);
      else return;
      event.preventDefault();
    };
    app.addEventListener('keydown', onKeyDown, { signal });
    // The focus falls to the document when a step removes what had it.
    document.addEventListener('keydown', onKeyDown, { signal });
    app.addEventListener('fullscreenchange', () => present(app.matches(':fullscreen')), { signal });
    app.requestFullscreen?.().catch(() => {});
    app.querySelector<HTMLElement>('.shown')?.focus();
    return () => {
      listening.abort();
      if (app.matches(':fullscreen')) document.exitFullscreen().catch(() => {});
      queueMicrotask(() => app.querySelector<HTMLElement>('.present')?.focus());
    };
  }, [presenting, ref]);
  return [presenting, present];
}
