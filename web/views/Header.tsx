import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { CHOICES, VIEW_NAMES } from '../state/state.js';
import { useStore } from '../store/store.js';
import { Dialog } from '../ui/Dialog.js';
import { Embed } from './dialogs/Embed.js';
import { Export } from './dialogs/Export.js';
import { Share } from './dialogs/Share.js';

const DIALOGS = { Share, Embed, Export };

export function Header(): JSX.Element {
  const store = useStore();
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const Content = dialog && DIALOGS[dialog];
  const unopened = Boolean(store.unopened.value);
  return (
    <header class="masthead">
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <path class="edge edge-0" d="M16 4 3 28" />
          <path class="edge edge-1" d="m16 4 13 24M9.5 16 16 28" />
        </svg>
        Few Ones
      </h1>
      {!unopened && (
        <>
          <nav class="tabs" aria-label="Views">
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
          <div class="actions">
            {(Object.keys(DIALOGS) as (keyof typeof DIALOGS)[]).map((name) => (
              <button
                key={name}
                type="button"
                aria-haspopup="dialog"
                onClick={() => setDialog(name)}
              >
                {name}
              </button>
            ))}
          </div>
        </>
      )}
      {Content && (
        <Dialog title={dialog} onClose={() => setDialog(undefined)}>
          <Content />
        </Dialog>
      )}
    </header>
  );
}
