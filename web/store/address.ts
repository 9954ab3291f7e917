import { effect } from '@preact/signals';
import { readLink, writeLink } from '../links/link.js';
import { OPENING } from '../state/examples.js';
import type { State } from '../state/state.js';
import type { Store } from './store.js';

/** Safari allows 100 changes of address in 10 seconds. */
const THROTTLE_MS = 250;
const LOST =
  'Your input was too large for the address, so reloading lost it, and this is an example. Open your file again.';

/** The link of the assignment that is open behind another view, whose own link leaves it out. */
function assignmentBehind(state: State): string | undefined {
  const isBehind = state.progress !== '' && state.view !== 'practice';
  return isBehind ? writeLink({ ...state, view: 'practice' }, undefined) : undefined;
}

/** The state in the address, with the assignment that was open when its history entry was written. */
function readAddress(): State {
  const state = location.hash ? readLink(location.hash) : OPENING.state;
  if (!history.state?.assignment) return state;
  const { tasks, level, heading, activity, seed, progress, own } = readLink(
    history.state.assignment,
  );
  return { ...state, tasks, level, heading, activity, seed, progress, own };
}

/** Keeps the page's address and its state in step, both ways. */
export function followAddress(store: Store): void {
  // For Back and Forward. A link lacks a large file, and all that its view does not show.
  const entries = new Map<unknown, State>();
  let opened: State | undefined;
  let visits = store.visits.peek();
  let marks = 0;
  let editedAt = -Infinity;
  let pending: (() => void) | undefined;

  const flush = (): void => {
    pending?.();
    pending = undefined;
  };

  const write = (method: 'pushState' | 'replaceState', state: State, link?: string): void => {
    const key =
      (method === 'replaceState' && history.state?.key) || `${Date.now()} ${Math.random()}`;
    entries.set(key, state);
    const entry = { key, unlinked: !link, assignment: assignmentBehind(state) };
    try {
      history[method](entry, '', link ?? location.href.split('#')[0]);
    } catch {
      // A sandbox, or Safari's limit. Share still has the link.
    }
  };

  const open = (): void => {
    pending = undefined;
    const kept = entries.get(history.state?.key);
    store.open(() => {
      opened = { ...(kept ?? readAddress()) };
      return opened;
    });
    if (!kept && history.state?.unlinked) store.lostFile.value = LOST;
  };
  open();
  addEventListener('popstate', open);
  addEventListener('pagehide', flush);

  effect(() => {
    const [state, table] = [store.state.value, store.table.value];
    const isVisit = store.visits.value !== visits;
    visits = store.visits.value;
    const isMark = store.practice.marks.value !== marks;
    marks = store.practice.marks.value;
    // An address that was just opened is left as its author wrote it.
    if (state === opened || store.unopened.value) return;
    if (isVisit) {
      flush();
      write('pushState', state, writeLink(state, table));
      return;
    }
    if (!pending) setTimeout(flush, THROTTLE_MS);
    pending = () => write('replaceState', state, writeLink(state, table));
    // A reload takes the address as it stands, so a student's move waits only within a burst.
    const isMove = state.view === 'practice' && performance.now() - editedAt > THROTTLE_MS;
    if (isMark || isMove) flush();
    if (!isMark) editedAt = performance.now();
  });
}
