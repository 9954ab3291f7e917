// What an element needs to know of the page that it stands in.

export const prefersDark = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

/** From the element outwards, through any shadow roots. */
function lineOf(element: Element): Element[] {
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? [element, ...lineOf(parent)] : [element];
}

/** By the page's `color-scheme`, or where it sets none, by the colour behind the element. */
export function isOnDark(element: Element): boolean {
  const meta = document.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
  const scheme = getComputedStyle(element).colorScheme.replace('normal', meta?.content ?? '');
  const [light, dark] = [/\blight\b/.test(scheme), /\bdark\b/.test(scheme)];
  if (light || dark) return dark && (!light || prefersDark().matches);
  for (const each of lineOf(element)) {
    const colour = /^rgba?\((.*)\)/.exec(getComputedStyle(each).backgroundColor)?.[1];
    const [red = 0, green = 0, blue = 0, alpha = 1] = colour?.split(',').map(Number) ?? [];
    if (colour && alpha > 0.5) return 0.3 * red + 0.6 * green + 0.1 * blue < 128;
  }
  return false;
}

/** reveal.js 5 only fades the slides next to the present one, so they would keep the keyboard. */
export function isOffStage(element: Element): boolean {
  return element.closest('.reveal [hidden]:is(.past, .future)') !== null;
}

/** Calls `changed` whenever either answer may have changed, until `signal` aborts. */
export function watchSurroundings(
  element: Element,
  changed: () => void,
  signal: AbortSignal,
): void {
  const observer = new MutationObserver(changed);
  for (const each of lineOf(element)) observer.observe(each, { attributes: true });
  observer.observe(document.head, { attributes: true, childList: true, subtree: true });
  signal.addEventListener('abort', () => observer.disconnect());
  prefersDark().addEventListener('change', changed, { signal });
  // A theme may come as a style sheet that has yet to load, or may fade in.
  for (const type of ['load', 'transitionend'])
    document.addEventListener(type, changed, { signal, capture: true });
}
