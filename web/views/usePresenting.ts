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

/**
 * Whether a control keeps a key for itself. Left and Right step wherever the focus is, except in
 * a text box, so that a clicker always works. The keyboard still has Up and Down for the controls.
 */
function belongsTo(target: Element, key: string): boolean {
  if (target.matches('textarea, [type=text], [type=search]')) return key.startsWith('Arrow');
  const isControl = target.matches('input, select, tr, .choice, [role=tab], [role=treeitem]');
  return isControl && (key === 'ArrowUp' || key === 'ArrowDown');
}

/** Takes one step of what is on the stage. If that has no steps, it changes D by one. */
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
      if (modified || target.closest('dialog') || belongsTo(target, event.key)) return;
      const way = STEPS[event.key];
      if (event.key === 'Escape') present(false);
      else if (way) step(app, way);
      else return;
      event.preventDefault();
      event.stopPropagation();
    };
    // This hears a key before any control does, and also when a step has removed the focused one.
    addEventListener('keydown', onKeyDown, { signal, capture: true });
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
