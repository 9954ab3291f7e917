import type { JSX, TargetedMouseEvent } from 'preact';
import { type State, VIEW_NAMES } from '../state/state.js';
import { useStore } from '../store/store.js';
import { StateLink } from './shared/StateLink.js';
import { type DialogName, useShell } from './shared/shell.js';

const VIEWS = Object.keys(VIEW_NAMES) as State['view'][];
/** The full names do not fit in one row on a phone. */
const SHORT_NAMES: Partial<typeof VIEW_NAMES> = {
  build: 'Build',
  lengths: 'Lengths',
  game: 'Game',
};
const ACTIONS: DialogName[] = ['About', 'Share'];

/** The fragment holds the state, so the link moves the focus and leaves the address alone. */
function skip(event: TargetedMouseEvent<HTMLElement>): void {
  event.preventDefault();
  const app = event.currentTarget.closest('.app');
  app?.querySelector<HTMLElement>('.shown')?.focus();
}

export function Header(): JSX.Element {
  const store = useStore();
  const { narrow, show } = useShell();
  const views = (
    <nav key="views" class="tabs" aria-label="Views">
      {VIEWS.map((view) => (
        <button
          key={view}
          type="button"
          aria-current={view === store.state.value.view ? 'page' : undefined}
          aria-label={VIEW_NAMES[view]}
          onClick={() => store.visit({ view })}
        >
          {(narrow && SHORT_NAMES[view]) || VIEW_NAMES[view]}
        </button>
      ))}
    </nav>
  );
  const actions = (
    <div key="actions" class="actions">
      {ACTIONS.map((name) => (
        <button key={name} type="button" aria-haspopup="dialog" onClick={() => show(name)}>
          {name}
        </button>
      ))}
    </div>
  );
  // On a phone the other tabs need the room that the opening sentence takes.
  const { view: shown, tab } = store.state.value;
  const introduces = shown === 'build' && (!narrow || tab === 'codewords');
  const opened = !store.unopened.value;
  return (
    <header class="masthead">
      {opened && (
        // biome-ignore lint/a11y/useValidAnchor: a skip link is a link to a screen reader
        <a class="skip" href="#stage" onClick={skip}>
          Skip to the result
        </a>
      )}
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path class="edge edge-0" d="M16 4 3 28" />
          <path class="edge edge-1" d="m16 4 13 24M9.5 16 16 28" />
        </svg>
        Few Ones
      </h1>
      {opened && (narrow ? [actions, views] : [views, actions])}
      {opened && introduces && (
        <p class="why">
          Sending a <b>1</b> can cost more than sending a 0, so each codeword here has at most{' '}
          <var>D</var> ones. <StateLink to={{ view: 'learn' }}>Learn why in ten minutes.</StateLink>
        </p>
      )}
    </header>
  );
}
