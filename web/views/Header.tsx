import type { JSX, TargetedMouseEvent } from 'preact';
import { CHOICES, VIEW_NAMES } from '../state/state.js';
import { useStore } from '../store/store.js';
import { type DialogName, useShell } from './shared/shell.js';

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
      {CHOICES.view.map((view) => (
        <button
          key={view}
          type="button"
          aria-current={view === store.state.value.view ? 'page' : undefined}
          onClick={() => store.visit({ view })}
        >
          {VIEW_NAMES[view]}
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
      {opened && store.state.value.view === 'build' && (
        <p class="why">
          A <b>1</b> can be the dear outcome, such as a radio’s pulse or a broken egg, so what is
          the shortest code with at most <var>D</var> of them in a codeword?
        </p>
      )}
    </header>
  );
}
