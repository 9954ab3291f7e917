// Keeps a step in sight on a phone, where the picture can be taller than the screen.

import { GLIDE_MS } from './useGlide.js';

/** What a step has just changed. */
const CHANGED = '.now, .shape.lit, .leaf.lit';
/** Room for the labels under a node. */
const MARGIN = 40;

function scrollToChange(steps: HTMLElement, buttons: HTMLElement): void {
  const bottoms = Array.from(
    steps.querySelectorAll(CHANGED),
    (part) => part.getBoundingClientRect().bottom,
  );
  const lowestInSight = innerHeight - buttons.offsetHeight - MARGIN;
  const hidden = bottoms.length > 0 ? Math.min(...bottoms) - lowestInSight : -Infinity;
  scrollBy(0, Math.max(steps.getBoundingClientRect().top, hidden));
}

/**
 * Scrolls the steps to the top of the screen, and further if the change would still be hidden. It
 * acts only where the style sheet pins the buttons to the screen. Returns a way to cancel it.
 */
export function followStep(steps: HTMLElement): (() => void) | undefined {
  const buttons = steps.querySelector<HTMLElement>('.stepper');
  if (!buttons || getComputedStyle(buttons).position !== 'sticky') return undefined;
  if (steps.getBoundingClientRect().top > 0) scrollToChange(steps, buttons);
  const timer = setTimeout(scrollToChange, GLIDE_MS, steps, buttons);
  return () => clearTimeout(timer);
}
