// A host's shortcuts see only `<few-ones>` as the focused element, and take typing for commands.

const MOVES = /^(Arrow|Home$|End$)/;

/** Whether the browser itself does something with this key in this control. */
function hasUse(target: Element, key: string): boolean {
  if (target.closest('dialog, .presenting')) return true;
  // A presenter's remote sends these.
  if (key.startsWith('Page')) return false;
  if (target.matches('[type=range]')) return MOVES.test(key);
  if (target.matches('[type=radio]')) return key.startsWith('Arrow') || key === ' ';
  if (target.matches('button, summary, [type=checkbox], [type=file]'))
    return key === ' ' || key === 'Enter';
  if (target.matches('a')) return key === 'Enter';
  if (target.matches('input, textarea, select')) return true;
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = target;
  const scrolls = /Left|Right/.test(key) ? scrollWidth > clientWidth : scrollHeight > clientHeight;
  return scrolls && MOVES.test(key) && getComputedStyle(target).overflowX === 'auto';
}

/** Keeps the keys that the app uses from the page around it, and lets all others through. */
export function keepKeys(root: ShadowRoot): void {
  // The focus may have moved on by the time that a key is let go.
  const held = new Set<string>();
  const sort = (event: Event): void => {
    const { type, key = '', code, target, defaultPrevented } = event as KeyboardEvent;
    const used = defaultPrevented || hasUse(target as Element, key);
    if (used || (type !== 'keydown' && held.has(code))) event.stopPropagation();
    if (type === 'keydown' && used) held.add(code);
    else if (type !== 'keypress') held.delete(code);
  };
  for (const type of ['keydown', 'keypress', 'keyup']) root.addEventListener(type, sort);
}
